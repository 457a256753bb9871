package dev.clp.benchmarks.apps.chart.clp;

import static dev.clp.Clp.read;
import static dev.clp.Clp.symbol;

import dev.clp.ListFunction;

/** Parses SIZE ambiguous sentences with an Earley parser, and counts the trees in their forests. */
@ListFunction
public class ChartClp {
  static final String GRAMMAR =
      """
      ((S NP VP) (S S Conj S) (S PP S)
       (NP Det Nom) (NP Pron) (NP NP PP) (NP NP Conj NP) (NP Nom) (NP NP Rel VP)
       (Nom N) (Nom Adj Nom) (Nom Nom N)
       (VP V NP) (VP V) (VP VP PP) (VP V NP NP) (VP Adv VP) (VP VP Conj VP) (VP V Comp S)
       (PP P NP)
       (Det the) (Det a) (Det every) (Det that) (Pron they) (Pron it) (Pron that)
       (N dog) (N park) (N saw) (N duck) (N fish) (N watch) (N hill) (N light)
       (V saw) (V duck) (V fish) (V watch) (V like) (V light) (V park)
       (Adj old) (Adj light) (Adj small) (Adv often) (Adv never)
       (P in) (P with) (P near) (P like) (Conj and) (Conj or) (Rel that) (Rel which) (Comp that))
      """;

  public static void main(String[] args) {
    int sentences = Integer.parseInt(args[0]);
    Grammar grammar = new Grammar(read(GRAMMAR));
    Generator generator = new Generator(grammar);
    long start = symbol("S");
    long items = 0;
    long checksum = 0;
    for (int i = 0; i < sentences; i++) {
      Parser parser = new Parser(grammar, generator.sentence(start));
      long forest = parser.parse(start);
      items += parser.itemCount();
      checksum = (31 * checksum + Forest.countTrees(forest)) % Forest.MODULUS;
    }
    System.out.println("items " + items + " checksum " + checksum);
  }
}
