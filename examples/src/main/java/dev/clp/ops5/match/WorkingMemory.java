package dev.clp.ops5.match;

import static dev.clp.Clp.NIL;
import static dev.clp.Clp.car;
import static dev.clp.Clp.cdr;
import static dev.clp.Clp.integer;
import static dev.clp.Clp.isSymbol;
import static dev.clp.Clp.text;

import dev.clp.ListFunction;
import dev.clp.Term;
import dev.clp.Vectors;
import dev.clp.ops5.compile.Elements;
import dev.clp.ops5.compile.FieldTest;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The elements, the clock that tags them, and the alpha memories that sort them. */
@ListFunction
public final class WorkingMemory {
  private static final AlphaMemory[] NONE = {};

  private final AlphaMemory everything = new AlphaMemory("", List.of());
  private final Map<String, AlphaMemory> bySignature = new HashMap<>();
  private final Map<String, AlphaMemory[]> byClass = new HashMap<>();
  private AlphaMemory[] ofAnyClass = NONE;
  private final ArrayDeque<AlphaMemory> changed = new ArrayDeque<>();
  long clock;

  public @Term long oldestFirst() {
    return everything.oldestFirst();
  }

  /** Takes a memory that has changed since it was last taken, if there is one. */
  @Nullable AlphaMemory takeChanged() {
    AlphaMemory memory = changed.poll();
    if (memory != null) {
      memory.isChanged = false;
    }
    return memory;
  }

  public void add(@Term long element) {
    Vectors.set(element, Elements.TAG, integer(++clock));
    everything.add(element, clock);
    addTo(memoriesOfClass(element), element);
    addTo(ofAnyClass, element);
  }

  /** Removes an element that is present. */
  public void remove(@Term long element) {
    clock++;
    Vectors.set(element, Elements.TAG, integer(-Elements.tag(element)));
    everything.noteRemoved(element);
    removeFrom(memoriesOfClass(element), element);
    removeFrom(ofAnyClass, element);
  }

  /** The memory for some tests, which holds the elements that pass them from now on. */
  AlphaMemory memoryFor(List<FieldTest> tests) {
    StringBuilder signature = new StringBuilder();
    for (FieldTest test : tests) {
      test.appendSignature(signature);
    }
    AlphaMemory memory = bySignature.get(signature.toString());
    if (memory == null) {
      memory = new AlphaMemory(signature.toString(), tests);
      bySignature.put(memory.signature, memory);
      List<AlphaMemory> siblings = siblingsOf(memory);
      siblings.add(memory);
      setSiblings(memory, siblings);
      fill(memory);
    }
    return memory;
  }

  /** Stops filling a memory that serves no condition. */
  void release(AlphaMemory memory) {
    bySignature.remove(memory.signature);
    List<AlphaMemory> siblings = siblingsOf(memory);
    siblings.remove(memory);
    setSiblings(memory, siblings);
  }

  private void fill(AlphaMemory memory) {
    for (long rest = oldestFirst(); rest != NIL; rest = cdr(rest)) {
      long element = car(rest);
      boolean isOfClass = memory.className == null || memory.className.equals(classOf(element));
      if (isOfClass && memory.admits(element)) {
        memory.add(element, Elements.tag(element));
      }
    }
  }

  private List<AlphaMemory> siblingsOf(AlphaMemory memory) {
    String name = memory.className;
    return new ArrayList<>(
        Arrays.asList(name == null ? ofAnyClass : byClass.getOrDefault(name, NONE)));
  }

  private void setSiblings(AlphaMemory memory, List<AlphaMemory> siblings) {
    if (memory.className == null) {
      ofAnyClass = siblings.toArray(NONE);
    } else if (siblings.isEmpty()) {
      byClass.remove(memory.className);
    } else {
      byClass.put(memory.className, siblings.toArray(NONE));
    }
  }

  private AlphaMemory[] memoriesOfClass(@Term long element) {
    String name = classOf(element);
    return name == null ? NONE : byClass.getOrDefault(name, NONE);
  }

  private static @Nullable String classOf(@Term long element) {
    long name = Elements.field(element, Elements.CLASS);
    return isSymbol(name) ? text(name) : null;
  }

  private void addTo(AlphaMemory[] memories, @Term long element) {
    for (AlphaMemory memory : memories) {
      if (memory.admits(element)) {
        memory.add(element, clock);
        noteChanged(memory);
      }
    }
  }

  private void removeFrom(AlphaMemory[] memories, @Term long element) {
    for (AlphaMemory memory : memories) {
      if (memory.admits(element)) {
        memory.noteRemoved(element);
        if (memory.negatedTriggers > 0) {
          noteChanged(memory);
        }
      }
    }
  }

  private void noteChanged(AlphaMemory memory) {
    if (!memory.isChanged) {
      memory.isChanged = true;
      changed.add(memory);
    }
  }
}
