package dev.clp.kl1.debugger;

import static java.util.stream.Collectors.joining;

import dev.clp.kl1.code.PredicateId;
import dev.clp.kl1.machine.Scheduler;
import dev.clp.kl1.syntax.Position;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What each {@link Command} does. */
final class Commands {

  private static final int LISTED_GOALS = 20;

  private final Scheduler scheduler;
  private final View view;
  private final Consumer<String> out;
  private final CodeNames codeNames;
  private final Listings listings;

  Commands(Scheduler scheduler, View view, Consumer<String> out) {
    this.scheduler = scheduler;
    this.view = view;
    this.out = out;
    this.codeNames = new CodeNames(scheduler.kinds(), view.owners);
    this.listings = new Listings(scheduler, view.goals, scheduler.dispatcher().snapshots());
  }

  /** Returns how the program goes on, or null if it is to stay where it is. */
  @Nullable Pace obey(Command command, List<String> arguments, Stop stop) throws CommandError {
    return switch (command) {
      case STEP, SKIP, LEAP -> new Pace(command, count(arguments, 1));
      case CONTINUE -> Pace.toTheEnd();
      case BACK -> {
        if (stop.moment() != Stop.Moment.BEFORE_STEP) {
          throw new CommandError("a goal can be sent back only at its CALL or RESUME");
        }
        yield new Pace(command, 1);
      }
      case QUIT -> throw new TraceQuit();
      default -> {
        obeyInPlace(command, arguments, stop);
        yield null;
      }
    };
  }

  Collection<String> completions() {
    Set<String> words = new TreeSet<>(codeNames.completions());
    Stream.of(Command.values(), Event.values(), Selection.Spying.values())
        .flatMap(Stream::of)
        .forEach(constant -> words.add(word(constant)));
    words.addAll(view.variables.unboundNames());
    words.addAll(view.monitors.names());
    return words;
  }

  private void obeyInPlace(Command command, List<String> arguments, Stop stop) throws CommandError {
    Selection selection = view.selection;
    switch (command) {
      case TRACE -> selection.tracedModules.addAll(codeNames.modules(arguments));
      case NOTRACE -> codeNames.modules(arguments).forEach(selection.tracedModules::remove);
      case NOTRACEGOAL -> setMarks(stop, scheduler.contexts().runningMarks() | Goal.UNTRACED);
      case SPY -> spy(codeNames.predicates(arguments));
      case NOSPY -> codeNames.predicates(arguments).forEach(selection.spiedPredicates::remove);
      case SPYGOAL -> setMarks(stop, scheduler.contexts().runningMarks() | Goal.SPIED);
      case NOSPYGOAL -> setMarks(stop, scheduler.contexts().runningMarks() & ~Goal.SPIED);
      case SPYING -> selection.spying = choice(Selection.Spying.values(), arguments.get(0));
      case EVENTS -> chooseEvents(arguments);
      case MONITOR -> monitor(arguments.get(0), arguments.get(arguments.size() - 1));
      case NOMONITOR -> {
        if (!view.monitors.remove(arguments.get(0))) {
          throw new CommandError("no monitor is called " + arguments.get(0));
        }
      }
      case PRINT -> print(arguments, stop);
      case WHERE -> where(goalOf(stop));
      case READY -> listings.ready(count(arguments, LISTED_GOALS)).forEach(out);
      case SUSPENDED -> listings.suspended(count(arguments, LISTED_GOALS)).forEach(out);
      case SHOEN -> listings.shoenTree().forEach(out);
      case STATUS -> status();
      case HELP -> Command.helpLines().forEach(out);
      default -> throw new IllegalArgumentException(command + " lets the program go on");
    }
  }

  private void setMarks(Stop stop, int marks) throws CommandError {
    if (stop.moment() == Stop.Moment.AFTER_STEP) {
      throw new CommandError("no goal is running; go on to a CALL or RESUME");
    }
    scheduler.dispatcher().setMarks(marks);
  }

  private void spy(List<PredicateId> predicates) {
    for (PredicateId id : predicates) {
      view.selection.spiedPredicates.add(id);
      if (!view.selection.tracedModules.contains(id.module())) {
        out.accept("note: " + id + " is shown only once you trace its module");
      }
    }
  }

  private void chooseEvents(List<String> words) throws CommandError {
    List<Event> events = new ArrayList<>();
    for (String word : words) {
      events.addAll(
          word.equals("all") ? List.of(Event.values()) : List.of(choice(Event.values(), word)));
    }
    view.selection.events.clear();
    view.selection.events.addAll(events);
  }

  private void monitor(String variable, String name) throws CommandError {
    if (view.monitors.names().contains(name)) {
      throw new CommandError("a monitor is already called " + name);
    }
    view.monitors.add(name, variable(variable));
  }

  private void print(List<String> arguments, Stop stop) throws CommandError {
    if (arguments.isEmpty()) {
      out.accept(view.goals.of(goalOf(stop), GoalText.LONG_BYTES));
      return;
    }
    String name = arguments.get(0);
    String value = view.terms.of(variable(name), GoalText.LONG_BYTES);
    out.accept(value.equals(name) ? name + " is unbound" : name + " = " + value);
  }

  private void where(Goal goal) {
    Position place = goal.kind().description().position();
    String name = view.goals.name(goal.kind());
    out.accept(
        place == null
            ? name + " is written in Java"
            : place + ": " + name + "\n" + place.excerpt());
  }

  private void status() {
    Selection selection = view.selection;
    out.accept("traced modules:   " + listed(selection.tracedModules));
    out.accept("spied predicates: " + listed(selection.spiedPredicates));
    out.accept("spying:           " + word(selection.spying));
    out.accept("events:           " + listed(selection.events).toLowerCase(Locale.ROOT));
    out.accept("monitors:         " + listed(view.monitors.names()));
  }

  private long variable(String name) throws CommandError {
    String problem = " is no variable of the trace, or was bound long ago";
    return view.variables.find(name).orElseThrow(() -> new CommandError(name + problem));
  }

  private static Goal goalOf(Stop stop) throws CommandError {
    Goal goal = stop.goal();
    if (goal == null) {
      throw new CommandError("this event has no goal");
    }
    return goal;
  }

  private static int count(List<String> arguments, int usual) throws CommandError {
    if (arguments.isEmpty()) {
      return usual;
    } else if (!arguments.get(0).matches("0*[1-9][0-9]{0,8}")) {
      throw new CommandError("expected a number from 1 to 999999999, not " + arguments.get(0));
    }
    return Integer.parseInt(arguments.get(0));
  }

  private static <E extends Enum<E>> E choice(E[] constants, String given) throws CommandError {
    for (E constant : constants) {
      if (word(constant).equals(given)) {
        return constant;
      }
    }
    String words = Stream.of(constants).map(Commands::word).collect(joining(", "));
    throw new CommandError("expected one of " + words + "; not " + given);
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String listed(Collection<?> items) {
    return items.isEmpty() ? "none" : items.stream().map(String::valueOf).collect(joining(" "));
  }
}
