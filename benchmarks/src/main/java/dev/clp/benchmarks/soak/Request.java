package dev.clp.benchmarks.soak;

/** What a {@link Service} is asked to do, and how often in each task. */
enum Request {
  TABLE("Changes to a table", 2000),
  SESSION("Sessions, each with a gensym and a wrapped object", 200),
  FILE("Files written and read", 20),
  OWN_HEAP("Requests on a heap of their own", 20),
  OVERFLOW("Stack overflows in the middle of a change", 1);

  final String title;
  final int timesPerTask;

  Request(String title, int timesPerTask) {
    this.title = title;
    this.timesPerTask = timesPerTask;
  }
}
