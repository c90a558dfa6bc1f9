package org.parabb.bench.campaign;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.parabb.parallel.Option;
import org.parabb.parallel.Result;

/**
 * The path of the search on generated models, which must be the same on every JDK and machine. Each
 * line of the file names a family, a seed and a setting, and then what the solve must give.
 */
class GoldenFingerprintsTest {
  private static final Path FILE = Path.of("src/test/resources/golden-fingerprints.tsv");
  private static final double WORK_LIMIT = 0.5;

  @Test
  void everySolveTakesItsRecordedPath() throws IOException {
    List<String> recorded = Files.readAllLines(FILE);
    assertFalse(recorded.isEmpty());
    List<String> taken = new ArrayList<>();
    for (String line : recorded) {
      taken.add(solve(line.split("\t")));
    }
    if (Boolean.getBoolean("parabb.renew")) {
      Files.writeString(FILE, String.join("\n", taken) + "\n");
    } else {
      assertEquals(
          String.join("\n", recorded),
          String.join("\n", taken),
          "if the search is meant to change, run .ci/fingerprints --renew");
    }
  }

  private static String solve(String[] fields) {
    Family family = Family.named(fields[0]).get(0);
    Draft draft = family.generate(family.dice(Long.parseLong(fields[1]))).draft();
    Setting plain =
        Setting.plain(solver -> solver)
            .with(Option.GAP, 0.0)
            .with(Option.THREADS, 2)
            .with(Option.WORK_LIMIT, WORK_LIMIT);
    Setting setting =
        switch (fields[2]) {
          case "plain" -> plain;
          case "restarts" -> plain.stressed(true, false);
          case "crowded" -> plain.stressed(false, true);
          default -> throw new IllegalArgumentException("no setting is named " + fields[2]);
        };
    Result result = new Run(draft, setting).result().orElseThrow();
    return String.join(
        "\t",
        fields[0],
        fields[1],
        fields[2],
        result.status().label(),
        result.statistics().nodes() + " nodes",
        result.statistics().workers() + " workers",
        String.valueOf(result.statistics().fingerprint()));
  }
}
