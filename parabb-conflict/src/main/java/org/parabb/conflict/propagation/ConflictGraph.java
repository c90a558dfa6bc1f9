package org.parabb.conflict.propagation;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.parabb.conflict.clique.CliqueTable;
import org.parabb.conflict.clique.Deductions;
import org.parabb.model.Model;
import org.parabb.model.convert.Problems;
import org.parabb.model.core.WorkCounter;

/**
 * Which values of a model's binaries exclude each other, as far as single constraints show it. Any
 * number of threads may share one; it is immutable.
 */
public final class ConflictGraph {
  private final List<Clique> cliques;
  private final Graph<Bound, Implication> implications;

  private ConflictGraph(List<Clique> cliques) {
    this.cliques = cliques;
    implications = new LiteralGraph(cliques);
  }

  /** Extracts a model's cliques, whose size in all is at most linear in the model's. */
  public static ConflictGraph of(Model model) {
    ModelSides sides = new ModelSides(model);
    CliqueTable table =
        CliqueTable.of(Problems.minimising(model), new Deductions(), new WorkCounter());
    Set<Clique> cliques = new LinkedHashSet<>();
    for (int clique = 0; clique < table.cliqueCount(); clique++) {
      List<Bound> literals =
          Arrays.stream(table.literals(), table.start(clique), table.end(clique))
              .filter(literal -> !sides.isAuxiliary(literal))
              .sorted()
              .mapToObj(sides::literal)
              .toList();
      if (literals.size() >= 2) {
        cliques.add(
            new Clique(
                literals, table.isEquality(clique) && literals.size() == table.size(clique)));
      }
    }
    return new ConflictGraph(List.copyOf(cliques));
  }

  /**
   * Returns the cliques, each in the order of its variables. They may overlap, and are not merged
   * across rows.
   */
  public List<Clique> cliques() {
    return cliques;
  }

  /**
   * Returns the binary implication graph, as a read-only view of the cliques. Its vertices are both
   * literals of each variable in a clique, and a literal has an edge to the negation of each that
   * it excludes. So the literals of a strong component are equivalent. Edges are made when they are
   * asked for: a clique of k literals has k (k - 1).
   */
  public Graph<Bound, Implication> implicationGraph() {
    return implications;
  }

  @Override
  public String toString() {
    return "ConflictGraph[" + cliques.size() + " cliques]";
  }
}
