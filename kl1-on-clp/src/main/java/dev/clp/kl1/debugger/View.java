package dev.clp.kl1.debugger;

import dev.clp.kl1.link.Linkage;

/** What the user has chosen to see of a run, and the means of writing it. */
final class View {
  final Owners owners;
  final Selection selection;
  final VariableNames variables;
  final TermText terms;
  final GoalText goals;
  final Monitors monitors;

  View(Linkage linkage) {
    this.owners = new Owners(linkage);
    this.selection = new Selection(owners);
    this.variables = new VariableNames(linkage.machine());
    this.terms = new TermText(linkage.machine().store(), variables::nameOf);
    this.goals = new GoalText(owners, selection, terms);
    this.monitors = new Monitors(linkage.machine(), terms);
  }
}
