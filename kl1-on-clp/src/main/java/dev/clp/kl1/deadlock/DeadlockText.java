package dev.clp.kl1.deadlock;

import dev.clp.kl1.code.Program;
import dev.clp.kl1.machine.suspension.DeadlockCause;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.List;

/** Words deadlocks for standard error. */
record DeadlockText(Program program) {
  private static final int MAX_DEADLOCKS = 20;
  private static final int MAX_FOLLOWERS = 20;

  /** The report at the end of a run. */
  String summary(long goals, List<Deadlock> deadlocks) {
    List<String> lines = new ArrayList<>();
    String subject = goals == 1 ? "1 goal waits" : goals + " goals wait";
    lines.add("kl1: error: deadlock: " + subject + " for ever");
    deadlocks.stream().limit(MAX_DEADLOCKS).map(this::of).forEach(lines::add);
    if (deadlocks.size() > MAX_DEADLOCKS) {
      lines.add("and " + (deadlocks.size() - MAX_DEADLOCKS) + " more deadlocks");
    }
    return String.join("\n", lines);
  }

  String of(Deadlock deadlock) {
    List<String> lines = new ArrayList<>();
    addRoot(deadlock, lines);
    addCause(deadlock.key, lines);
    List<Group> followers = deadlock.liveFollowers();
    if (!followers.isEmpty()) {
      lines.add("  waiting on " + (deadlock.roots.count() == 1 ? "it:" : "them:"));
    }
    followers.stream().limit(MAX_FOLLOWERS).map(DeadlockText::follower).forEach(lines::add);
    long unlisted = followers.stream().skip(MAX_FOLLOWERS).mapToLong(Group::count).sum();
    if (unlisted > 0) {
      lines.add("    and " + unlisted + " more");
    }
    return String.join("\n", lines);
  }

  private void addRoot(Deadlock deadlock, List<String> lines) {
    Wait wait = deadlock.roots.shown();
    Position position = wait.position();
    String binders = deadlock.key.isCircular() ? "only goals that wait on it" : "no other goal";
    String sentence =
        "%s waits for %s, which %s can bind".formatted(wait.goal().get(), wait.variable(), binders);
    lines.add((position == null ? "kl1" : position) + ": deadlock: " + sentence);
    if (position != null) {
      lines.add(position.excerpt());
    }
    if (deadlock.roots.count() > 1) {
      lines.add("  " + deadlock.roots.count() + " such goals wait");
    }
    if (deadlock.roots.isAborted()) {
      lines.add("  its shoen has been aborted");
    }
  }

  private void addCause(Deadlock.Key key, List<String> lines) {
    if (key.cause() == DeadlockCause.UNREACHABLE) {
      return;
    }
    Position place = key.place();
    if (place == null) {
      lines.add("  " + key.cause().wording());
      return;
    }
    String predicate = program.enclosing(place).map(found -> " in " + found.id()).orElse("");
    lines.add("  " + key.cause().wording() + predicate + " (" + place + ")");
    lines.add(place.excerpt());
  }

  private static String follower(Group group) {
    Wait wait = group.shown();
    String place = wait.position() == null ? "" : " at " + wait.position();
    String others = group.count() == 1 ? "" : ", and " + (group.count() - 1) + " more like it";
    return "    " + wait.goal().get() + ", for " + wait.variable() + place + others;
  }
}
