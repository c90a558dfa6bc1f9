package org.parabb.parallel.balance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.parabb.model.core.WorkCounter;
import org.parabb.model.numerics.RandomStream;

/** The stages work together online, and within their account. */
class LoadPredictorTest {
  private static final long AMPLE_INCOME = 10_000_000;

  private final WorkCounter work = new WorkCounter();
  private final LearningAccount account = new LearningAccount(work);
  private final RandomStream random = new RandomStream(1);

  @Test
  void onlyFiveMissesInARowAskForRetraining() {
    ErrorMonitor monitor = new ErrorMonitor();
    for (double predicted : new double[] {151, 151, 151, 151, 150, 49, 49, 151, 151}) {
      monitor.observe(predicted, 100, 100);
      assertFalse(monitor.wantsRetraining());
    }
    monitor.observe(151, 100, 100);
    assertTrue(monitor.wantsRetraining());
  }

  @Test
  void retrainingFollowsAChangeOfLaw() {
    assertEquals(100, predictionAfterAChange(""), 50);
    assertEquals(5000, predictionAfterAChange("balance-retraining"), 1);
  }

  @Test
  void withoutRegressionEveryDiveIsPredictedAtTheMean() {
    LoadPredictor predictor = predictorWithout("balance-regression");
    feed(predictor, 200, AMPLE_INCOME, x -> 100 + 1000 * x[0]);
    assertEquals(600, predictor.predict(new double[] {0, 0}), 60);
    assertEquals(predictor.meanLoad(), predictor.predict(new double[] {1, 0}));
  }

  @Test
  void onlyCriticalNodesGetTheSecondPrediction() {
    LoadPredictor predictor = predictorWithout("");
    feed(predictor, 200, AMPLE_INCOME, x -> StrictMath.exp(5 + 8 * x[0]));
    long before = work.ticks();
    predictor.predict(new double[] {0.4, 0.5});
    assertEquals(BaselineModel.TICKS, work.ticks() - before);
    predictor.predict(new double[] {0.95, 0.5});
    assertEquals(2 * BaselineModel.TICKS + RefinedModel.TICKS, work.ticks() - before);
  }

  @Test
  void learningStaysUnderTwoPercentWhenDivesAreCheapAndErratic() {
    LoadPredictor predictor = predictorWithout("");
    feed(predictor, 200_000, 2000, x -> StrictMath.exp(10 * random.nextDouble()));
    assertTrue(predictor.fits() > 1);
    assertTrue(work.ticks() < 0.02 * 200_000 * 2000);
  }

  private double predictionAfterAChange(String disabled) {
    LoadPredictor predictor = predictorWithout(disabled);
    feed(predictor, 1600, AMPLE_INCOME, x -> 5000);
    feed(predictor, 600, AMPLE_INCOME, x -> 100);
    return predictor.predict(new double[] {0.5, 0.5});
  }

  private LoadPredictor predictorWithout(String disabled) {
    return new LoadPredictor(Stages.of(name -> !name.equals(disabled)), account);
  }

  private void feed(
      LoadPredictor predictor, int dives, long income, ToDoubleFunction<double[]> law) {
    for (int dive = 0; dive < dives; dive++) {
      double[] features = {random.nextDouble(), random.nextDouble()};
      account.earn(income);
      predictor.observe(features, law.applyAsDouble(features));
      predictor.trainIfDue();
    }
  }
}
