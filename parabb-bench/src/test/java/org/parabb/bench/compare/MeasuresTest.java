package org.parabb.bench.compare;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.parabb.bench.common.Instance;
import org.parabb.bench.common.Reference;
import org.parabb.bench.common.Report;
import org.parabb.bench.peers.Contestant;
import org.parabb.bench.peers.HostedProgram;
import org.parabb.bench.peers.Library;
import org.parabb.model.Sense;

class MeasuresTest {
  @Test
  void thePrimalIntegralSumsEachGapForAsLongAsItLasts() {
    List<Report.Incumbent> found =
        List.of(
            new Report.Incumbent(1, 200),
            new Report.Incumbent(3, 100),
            new Report.Incumbent(4, 90));
    assertEquals(1.5 + 2 * 0.5, PrimalIntegral.of(found, 0.5, 10, 100, Sense.MINIMIZE), 1e-12);
    assertEquals(1.5 + 0.5 * 0.5, PrimalIntegral.of(found, 0.5, 2, 100, Sense.MINIMIZE), 1e-12);
    assertEquals(
        1 + 9 * 0.5, PrimalIntegral.of(found.subList(0, 1), 0, 10, 400, Sense.MAXIMIZE), 1e-12);
    assertEquals(10, PrimalIntegral.of(found, 0, 10, -5, Sense.MINIMIZE), 1e-12);
    assertEquals(Double.NaN, PrimalIntegral.of(List.of(), 0, 10, Double.NaN, Sense.MINIMIZE));
  }

  @Test
  void meansAreShiftedAndALateProofCountsAsTheLimit(@TempDir Path folder) throws IOException {
    Entrant ours = entrant(Contestant.PARABB);
    Entrant peer = entrant(Contestant.CBC);
    Instance instance =
        new Instance("a", folder, new Reference(Reference.Kind.INFEASIBLE, Double.NaN));
    Plan plan =
        new Plan(
            List.of(instance), List.of(ours, peer), 1, 3, new Rules(1, 15, false, List.of()), 0);
    try (Journal journal = Journal.open(folder, Map.of())) {
      journal.add(proof(ours, 0, 1));
      journal.add(proof(peer, 0, 3));
      journal.add(proof(ours, 1, 7));
      journal.add(proof(peer, 1, 16));
      journal.add(proof(ours, 2, 9));
      Standings standings = new Standings(plan, journal);
      assertEquals(3, standings.mean(standings.heats(), List.of(ours)), 1e-12);
      assertEquals(3.0 / 7, standings.ratio(standings.heats(), List.of(peer)), 1e-12);
      assertArrayEquals(new double[] {3}, standings.slowdowns(peer));
      assertTrue(
          new Results(standings).markdown().contains("| a | 3.00 | 7.00 | 0.43 | CBC late (1) |"));
      assertTrue(new Results(standings).markdown().contains("| CBC | 0 | 0.0 |"));
    }
  }

  @Test
  void gapsAreTheDistancesOfTheSolutionAndTheBoundFromTheOptimum() {
    Reference known = new Reference(Reference.Kind.OPTIMAL, 100);
    Report stopped = Report.of(Map.of("status", "time-limit"));
    Report above = stopped.with("objective", 125).with("bound", 50);
    Report below = stopped.with("objective", 50).with("bound", 125).with(Outcome.MAXIMISES, "true");
    assertEquals(new Gaps(0.2, 0.5, false), Gaps.of(new Outcome(above), known));
    assertEquals(new Gaps(0.5, 0.2, false), Gaps.of(new Outcome(below), known));
    assertEquals(new Gaps(1, 1, true), Gaps.of(new Outcome(stopped.with("bound", -1)), known));
    assertEquals(
        new Gaps(1, 1, true),
        Gaps.of(new Outcome(above.asWrong().with(Outcome.CAUSE, "off")), known));
  }

  @Test
  void onlyAProofClosesTheDualGapOfAnInfeasibleInstance() {
    Reference known = new Reference(Reference.Kind.INFEASIBLE, Double.NaN);
    Outcome stopped = new Outcome(Report.of(Map.of("status", "time-limit")).with("bound", 7));
    assertEquals(new Gaps(0, 1, false), Gaps.of(stopped, known));
    assertEquals(new Gaps(0, 0, false), Gaps.of(proof(entrant(Contestant.CBC), 0, 1), known));
  }

  private static Entrant entrant(Contestant solver) {
    return new Entrant(solver, new HostedProgram(Library.OJALGO, Path.of("")), "1");
  }

  private static Outcome proof(Entrant entrant, int seed, double seconds) {
    Map<String, String> fields =
        Map.of(
            Outcome.INSTANCE,
            "a",
            Outcome.PERMUTATION,
            "0",
            Outcome.SEED,
            "" + seed,
            Outcome.SOLVER,
            entrant.solver().id());
    return new Outcome(Report.of(fields).with("status", "infeasible").with("seconds", seconds));
  }

  @Test
  void aProfileStepsUpAtEachSlowdownAndKeepsANameAsText() throws Exception {
    String name = "<b>&\"co\"";
    String svg =
        new ProfilePlot(List.of(new ProfilePlot.Curve(name, new double[] {1, 2})), 4).svg();
    // A quarter at the factor 1, and half from the middle of an axis that ends at 4.
    assertTrue(svg.contains("M64.0 299.0H352.0V214.0H640.0"), svg);
    assertTrue(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)))
            .getDocumentElement()
            .getTextContent()
            .contains(name));
  }

  @Test
  void pinningTakesTheLastOfTheAllowedCores() throws IOException {
    assertEquals("2,3,8", Pinning.lastCores("0-3,8", 3));
    assertThrows(IOException.class, () -> Pinning.lastCores("0-1", 3));
  }

  @Test
  void aJarThatIsReplacedOrGoneEndsTheComparison(@TempDir Path folder) throws IOException {
    Path jar = Files.createFile(folder.resolve("bench.jar"));
    BuildWatch watch = new BuildWatch(folder + File.pathSeparator + jar);
    watch.requireSameBuild();
    Files.setLastModifiedTime(jar, FileTime.fromMillis(1_000_000));
    assertThrows(IOException.class, watch::requireSameBuild);
    Files.delete(jar);
    assertThrows(IOException.class, watch::requireSameBuild);
  }
}
