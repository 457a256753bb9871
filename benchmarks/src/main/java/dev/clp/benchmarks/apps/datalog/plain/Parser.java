package dev.clp.benchmarks.apps.datalog.plain;

import org.jspecify.annotations.Nullable;

/** Turns the text of rules, one to a line, into records. */
class Parser {
  static @Nullable Link<Rule> rules(String text) {
    String[] lines = text.strip().split("\n", -1);
    Link<Rule> rules = null;
    for (int line = lines.length - 1; line >= 0; line--) {
      String[] atoms = lines[line].substring(2, lines[line].length() - 2).split("\\) \\(", -1);
      Link<Atom> body = null;
      for (int i = atoms.length - 1; i > 0; i--) {
        body = new Link<>(atom(atoms[i]), body);
      }
      rules = new Link<>(new Rule(atom(atoms[0]), body), rules);
    }
    return rules;
  }

  private static Atom atom(String text) {
    String[] names = text.split(" ", -1);
    Link<String> variables = null;
    for (int i = names.length - 1; i > 0; i--) {
      variables = new Link<>(names[i].intern(), variables);
    }
    return new Atom(names[0].intern(), variables);
  }
}
