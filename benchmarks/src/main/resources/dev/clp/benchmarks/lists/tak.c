/* tak in plain C, the paper's yardstick.
   Arguments: tak SIZE MILLISECONDS. Times and prints as ListProcess does. */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

/* Volatile, so that the compiler cannot do one run for all. */
static volatile int size;
static volatile int checksum;

static int tak(int x, int y, int z) {
  if (y >= x) {
    return z;
  }
  return tak(tak(x - 1, y, z), tak(y - 1, z, x), tak(z - 1, x, y));
}

static double now_milliseconds(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * 1e3 + now.tv_nsec / 1e6;
}

/* Returns the mean milliseconds of a run. */
static double repeat_for(int milliseconds) {
  double start = now_milliseconds();
  double elapsed;
  long runs = 0;
  do {
    checksum = tak(3 * size, 2 * size, size);
    runs++;
    elapsed = now_milliseconds() - start;
  } while (elapsed < milliseconds);
  return elapsed / runs;
}

static long peak_kilobytes(void) {
  long kilobytes = -1;
  char line[256];
  FILE *status = fopen("/proc/self/status", "r");
  if (status != NULL) {
    while (fgets(line, sizeof line, status) != NULL) {
      sscanf(line, "VmHWM: %ld", &kilobytes);
    }
    fclose(status);
  }
  return kilobytes;
}

int main(int count, char **arguments) {
  if (count != 4) {
    fputs("Arguments: tak SIZE MILLISECONDS\n", stderr);
    return 2;
  }
  size = atoi(arguments[2]);
  int milliseconds = atoi(arguments[3]);
  repeat_for(milliseconds);
  double mean = repeat_for(milliseconds);
  printf("%d %f %ld\n", checksum, mean, peak_kilobytes());
  return 0;
}
