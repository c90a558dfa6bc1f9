package org.parabb.presolve.reduce;

import java.util.List;
import org.parabb.presolve.edit.Editor;

/** The list of all reductions. */
public final class Reductions {
  private Reductions() {}

  /** Creates the reductions for one presolve, tier by tier and in the order in which they run. */
  public static List<Reduction> all(Editor editor) {
    return List.of(
        new FixedColumns(editor),
        new RedundantRows(editor),
        new SingletonRows(editor),
        new ForcingRows(editor),
        new DualFixing(editor),
        BoundTightening.ofIntegers(editor),
        new BinaryShifting(editor),
        new CoefficientTightening(editor),
        new DoubletonEquations(editor),
        new ImpliedRows(editor),
        new ParallelRows(editor),
        new ParallelColumns(editor),
        new DualBoundArguments(editor),
        new DualSubstitution(editor),
        new SingletonStuffing(editor),
        new SingletonColumns(editor),
        new ImpliedFreeSubstitution(editor),
        new SingleLockSubstitution(editor),
        new ImpliedIntegers(editor),
        new IntegerRowScaling(editor),
        new ResidueClasses(editor),
        new NegligibleTerms(editor),
        new ChvatalGomoryStrengthening(editor),
        BoundTightening.ofContinuous(editor),
        new ParityEquations(editor),
        new EquivalentBinaries(editor),
        new CliqueMerging(editor),
        new DominatedColumns(editor),
        new Probing(editor),
        new RowEnumeration(editor),
        new DependentEquations(editor),
        new Sparsification(editor));
  }
}
