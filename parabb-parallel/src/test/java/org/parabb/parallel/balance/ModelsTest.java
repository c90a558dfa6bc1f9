package org.parabb.parallel.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.parabb.model.numerics.RandomStream;

/** Each model recovers the law behind synthetic loads. */
class ModelsTest {
  @Test
  void regressionRecoversALinearLawDespiteConstantAndRepeatedFeatures() {
    double[][] rows = new double[50][];
    double[] targets = new double[50];
    for (int row = 0; row < rows.length; row++) {
      rows[row] = new double[] {0.1, row, row, row % 7};
      targets[row] = 5 + 2 * row - 3 * (row % 7);
    }
    Regression fit = new Regression(rows, targets, Regression.ORDINARY);
    assertEquals(5 + 200 - 6, fit.predict(new double[] {9, 100, 100, 2}), 1e-3);
  }

  @Test
  void aPenaltyOfOneHalvesTheSlope() {
    Regression fit = new Regression(new double[][] {{-1}, {1}}, new double[] {-4, 4}, 1);
    assertEquals(2, fit.predict(new double[] {1}), 1e-12);
  }

  @Test
  void theBaselineChoosesTheModelThatFits() {
    double[] point = {0.5, 0.25, 0.5};
    BaselineModel linear = new BaselineModel(samples(x -> 10 + 1000 * x[0]));
    assertFalse(linear.isExponential());
    assertEquals(510, linear.predict(point), 0.1);
    BaselineModel exponential = new BaselineModel(samples(x -> StrictMath.exp(8 * x[1])));
    assertTrue(exponential.isExponential());
    assertEquals(StrictMath.exp(2), exponential.predict(point), 0.01);
  }

  @Test
  void criticalLoadsBeginThreeDeviationsAboveTheMedianWhateverTheOutlier() {
    assertEquals(12 + 3 * 2, CriticalNodes.threshold(new double[] {14, 1e9, 10, 12, 11}));
  }

  @Test
  void theRefinedModelLearnsAnInteractionThatTheBaselineCannot() {
    Samples samples = samples(x -> x[0] > 0.5 && x[1] > 0.5 ? 1000 : 100);
    RefinedModel refined = new RefinedModel(samples);
    double[] heavy = {0.65, 0.65, 0.5};
    assertEquals(1000, refined.predict(heavy), 200);
    assertEquals(100, refined.predict(new double[] {0.9, 0.3, 0.5}), 30);
    assertTrue(new BaselineModel(samples).predict(heavy) < 700);
  }

  @Test
  void importanceSinglesOutTheFeatureThatMatters() {
    Samples samples = samples(x -> StrictMath.exp(-3 * x[2]));
    assertEquals(1, samples.importance(2), 1e-9);
    assertTrue(samples.importance(0) < 0.2);
  }

  private static Samples samples(ToDoubleFunction<double[]> law) {
    RandomStream random = new RandomStream(1);
    List<Samples.Row> rows = new ArrayList<>();
    for (int row = 0; row < 400; row++) {
      double[] features = {random.nextDouble(), random.nextDouble(), random.nextDouble()};
      rows.add(new Samples.Row(features, law.applyAsDouble(features)));
    }
    return Samples.of(rows);
  }
}
