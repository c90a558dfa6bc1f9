package org.parabb.bench.peers;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Finds peers in an empty checkout, with a stand-in for Maven. */
@EnabledOnOs(OS.LINUX)
class PeerDownloadTest {
  @TempDir private Path checkout;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private void install(String name, String script) throws IOException {
    Path file = Files.writeString(checkout.resolve(name), "#!/bin/sh\n" + script);
    assertTrue(file.toFile().setExecutable(true));
  }

  private boolean finds(Contestant solver) throws IOException {
    return new Installation(List.of(), checkout.toString(), checkout)
        .find(solver, List.of(), new PrintStream(err, true, UTF_8))
        .isPresent();
  }

  @Test
  void aMissingLibraryIsFetchedOnce() throws IOException {
    install("mvn", "echo \"$*\" >>calls; touch parabb-bench/target/peers/ojalgo.jar");
    assertTrue(finds(Contestant.OJALGO));
    assertTrue(finds(Contestant.OJALGO));
    assertEquals(
        List.of("-B -q -pl parabb-bench -Dpeers=any dependency:copy@ojalgo"),
        Files.readAllLines(checkout.resolve("calls")));
  }

  @Test
  void anExecutableSparesTheDownload() throws IOException {
    install("mvn", "exit 1");
    install("highs", "");
    assertTrue(finds(Contestant.HIGHS));
    assertEquals("", err.toString(UTF_8));
  }

  @Test
  void aFailureNamesTheLog() throws IOException {
    install("mvn", "echo no network; exit 1");
    assertFalse(finds(Contestant.OJALGO));
    Path log = checkout.resolve("parabb-bench/target/peers/maven.log");
    assertTrue(err.toString(UTF_8).contains("see " + log), err.toString(UTF_8));
    assertEquals("no network\n", Files.readString(log));
  }
}
