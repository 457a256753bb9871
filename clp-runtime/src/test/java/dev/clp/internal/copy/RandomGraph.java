package dev.clp.internal.copy;

import dev.clp.internal.copy.BlockRoles.Role;
import dev.clp.internal.word.Layout;
import dev.clp.internal.word.RawWords;
import dev.clp.internal.word.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** An area of objects of every shape and size, with sharing, cycles, garbage and a valid MRB. */
@RawWords
final class RandomGraph {
  static final long AREA = Words.dynamicArea(1);
  static final int DATA = Words.FIRST_CLIENT_TYPE;
  static final int RECORD = DATA + 1;
  static final int GOAL = DATA + 2;

  static final BlockRoles ROLES =
      header ->
          switch (Words.blockType(header)) {
            case RECORD -> Role.SHARED;
            case GOAL -> Role.OWNER;
            default -> Role.DATA;
          };

  private final Random random;
  private final List<Long> roots = new ArrayList<>();
  private final List<Long> unused = new ArrayList<>();
  private final List<Long> shared = new ArrayList<>();
  private final List<Integer> atomSlots = new ArrayList<>();
  private long[] words = new long[1024];
  private int top;

  RandomGraph(long seed, int objects) {
    random = new Random(seed);
    for (int made = 0; made < objects; made++) {
      long pointer = anyObject();
      switch (random.nextInt(8)) {
        case 0 -> roots.add(Words.white(pointer));
        case 1, 2 -> shared.add(pointer);
        default -> unused.add(pointer);
      }
    }
    for (int slot : atomSlots) {
      if (random.nextInt(4) == 0) {
        words[slot] = anyShared();
      }
    }
    for (int count = 0; count < 10; count++) {
      roots.add(anyShared());
    }
  }

  long[] words() {
    return Arrays.copyOf(words, top);
  }

  long[] roots() {
    return roots.stream().mapToLong(Long::longValue).toArray();
  }

  private long anyObject() {
    int length = random.nextInt(random.nextInt(20) == 0 ? 300 : 7);
    return switch (random.nextInt(10)) {
      case 0 -> Words.variablePointer(AREA, fill(allocate(2), 0, 2));
      case 1 -> bytes(length * 5);
      case 2 -> Words.termBlockPointer(AREA, block(RECORD, length));
      case 3 -> Words.byteBlockPointer(AREA, block(Words.STAND_IN_TYPE, length));
      case 4, 5 -> Words.termBlockPointer(AREA, block(DATA, length));
      default -> Words.consPointer(AREA, fill(allocate(2), 0, 2));
    };
  }

  /** Its bytes look like pointers and headers, should a copier take them for such. */
  private long bytes(int length) {
    long header = Words.byteHeader(Words.LATIN1_TYPE, length);
    int address = allocate(Layout.blockWords(header));
    words[address] = header;
    for (int slot = address + 1; slot < top; slot++) {
      words[slot] = random.nextBoolean() ? Words.consPointer(AREA, slot) : header;
    }
    return Words.byteBlockPointer(AREA, address);
  }

  private int block(int type, int length) {
    int address = allocate(1 + length);
    words[address] = Words.termHeader(type, length);
    return fill(address, 1, 1 + length);
  }

  private int fill(int address, int firstOffset, int wordCount) {
    for (int slot = address + firstOffset; slot < address + wordCount; slot++) {
      if (random.nextInt(3) > 0 && !unused.isEmpty()) {
        words[slot] = Words.white(unused.remove(unused.size() - 1));
      } else {
        words[slot] = random.nextInt();
        atomSlots.add(slot);
      }
    }
    return address;
  }

  /** Sometimes a black copy of a white element, as reading a shared structure makes. */
  private long anyShared() {
    if (shared.isEmpty()) {
      return Words.NIL;
    }
    long pointer = shared.get(random.nextInt(shared.size()));
    boolean readsCar = Words.isPair(pointer) && random.nextBoolean();
    return readsCar ? Words.black(words[Words.address(pointer)]) : pointer;
  }

  private int allocate(int wordCount) {
    if (top + wordCount > words.length) {
      words = Arrays.copyOf(words, 2 * (top + wordCount));
    }
    top += wordCount;
    return top - wordCount;
  }
}
