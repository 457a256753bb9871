package dev.clp.kl1.deadlock;

import dev.clp.kl1.machine.shoen.Shoen;
import dev.clp.kl1.machine.suspension.DeadlockCause;
import dev.clp.kl1.syntax.Position;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Goals that are at fault in the same way, and all that waits on them. */
final class Deadlock {
  /**
   * @param isCircular whether a goal that waits on the root holds the root's variable
   * @param place where the last path to the variable was given up, if that is known
   */
  record Key(Group.Key root, boolean isCircular, DeadlockCause cause, @Nullable Position place) {
    static final Comparator<Key> ORDER =
        Comparator.comparing(Key::root, Group.Key.ORDER)
            .thenComparing(Key::isCircular)
            .thenComparing(Key::cause)
            .thenComparingInt(key -> key.place() == null ? -1 : key.place().offset());
  }

  final Key key;
  final Group roots;
  final Map<Group.Key, Group> followers = new HashMap<>();

  /** The shoen that have been told of it. */
  final Set<Shoen.Observer> told = new HashSet<>();

  /** How many goals it had when it was written out, or 0. */
  long goalsWritten;

  Deadlock(Key key) {
    this.key = key;
    this.roots = new Group(key.root());
  }

  /** Those that have not been aborted, in the order of the source. */
  List<Group> liveFollowers() {
    return followers.values().stream()
        .filter(group -> !group.isAborted())
        .sorted(Comparator.comparing(group -> group.key, Group.Key.ORDER))
        .toList();
  }

  long goals() {
    return roots.count() + followers.values().stream().mapToLong(Group::count).sum();
  }

  /** Whether all its goals have been aborted. */
  boolean isOver() {
    return roots.isAborted() && followers.values().stream().allMatch(Group::isAborted);
  }
}
