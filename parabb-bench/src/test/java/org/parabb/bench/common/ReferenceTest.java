package org.parabb.bench.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.model.Sense;

class ReferenceTest {
  @ParameterizedTest
  @CsvSource({
    "OPTIMAL, 100, MINIMIZE, optimal, 100.009, 100, false",
    "OPTIMAL, 100, MINIMIZE, optimal, 100.1, 100, true",
    "OPTIMAL, 100, MINIMIZE, optimal, 99, 99, true",
    "OPTIMAL, 100, MINIMIZE, time-limit, 120, 90, false",
    "OPTIMAL, 100, MINIMIZE, time-limit, NaN, 101, true",
    "OPTIMAL, 100, MAXIMIZE, time-limit, 90, 120, false",
    "OPTIMAL, 100, MAXIMIZE, time-limit, 120, 130, true",
    "OPTIMAL, 100, MINIMIZE, infeasible, NaN, NaN, true",
    "OPTIMAL, 100, MINIMIZE, infeasible-or-unbounded, NaN, NaN, true",
    "INFEASIBLE, NaN, MINIMIZE, infeasible-or-unbounded, NaN, NaN, false",
    "BEST_KNOWN, 100, MINIMIZE, optimal, 99, 99, false",
    "BEST_KNOWN, 100, MINIMIZE, optimal, 101, 101, true",
    "INFEASIBLE, NaN, MINIMIZE, infeasible, NaN, NaN, false",
    "INFEASIBLE, NaN, MINIMIZE, time-limit, 5, 0, true",
    "UNBOUNDED, NaN, MINIMIZE, optimal, 5, 5, true",
    "UNKNOWN, NaN, MINIMIZE, optimal, 5, 5, false"
  })
  void anAnswerIsWrongOnlyIfItContradictsWhatIsKnown(
      Reference.Kind kind,
      double value,
      Sense sense,
      String status,
      String objective,
      String bound,
      boolean wrong) {
    Report report = Report.of(Map.of("status", status, "objective", objective, "bound", bound));
    assertEquals(wrong, new Reference(kind, value).contradiction(report, sense, 1e-4).isPresent());
  }
}
