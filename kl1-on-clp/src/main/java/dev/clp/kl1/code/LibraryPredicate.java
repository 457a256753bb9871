package dev.clp.kl1.code;

/** The predicates that every program may call and that the machine implements. */
public enum LibraryPredicate {
  KLICIO("klicio", "klicio", 1),
  UNIX("unix", "unix", 1),
  ARGC("unix", "argc", 1),
  ARGV("unix", "argv", 1),
  EXIT("unix", "exit", 1),
  TIMES("unix", "times", 4),
  INSTREAM("io", "instream", 1),
  OUTSTREAM("io", "outstream", 1),
  ERRSTREAM("io", "errstream", 1),
  PRINT_LINE("builtin", "print", 1),
  PRINT("builtin", "print", 2),
  PUTC("builtin", "putc", 2),
  POSTMORTEM("system_control", "postmortem", 3),
  GC("system_control", "gc", 2),
  TIME_OF_DAY("timer", "get_time_of_day", 1),
  INSTANTIATE_AT("timer", "instantiate_at", 2),
  EXECUTE("shoen", "execute", 7),
  EXECUTE_BY_NAME("shoen", "execute", 8),
  RAISE("shoen", "raise", 3),
  CONSUME_RESOURCE("shoen", "consume_resource", 1);

  @SuppressWarnings("ImmutableEnumChecker") // It is a record of strings and an int.
  private final PredicateId id;

  LibraryPredicate(String module, String name, int arity) {
    this.id = new PredicateId(module, name, arity);
  }

  public PredicateId id() {
    return id;
  }
}
