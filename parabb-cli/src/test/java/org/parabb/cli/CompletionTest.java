package org.parabb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.parabb.cli.Run.assertContains;
import static org.parabb.cli.Run.assertRefused;
import static org.parabb.cli.Run.run;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.parallel.Option;

class CompletionTest {
  private static final Path BASH = Path.of("/bin/bash");

  private static final String DRIVER =
      """
      COMP_WORDS=(parabb "$@")
      COMP_CWORD=$#
      _parabb
      IFS=+
      echo "${COMPREPLY[*]}"
      """;

  @TempDir private Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "con | convert",
        "--v | --version",
        "solve --ti | --time-limit",
        "check --ti | ''",
        "solve --balancer l | learned",
        "solve --presolve = | on+off",
        "solve --presolve = of | off",
        "solve --disable gomory,symm | gomory,symmetry",
        "solve --threads m | ''",
        "solve --threads 2 -q my | my model.lp",
        "solve --plugins m | modules",
        "solve a.lp my | ''",
        "convert - --format lp my | my model.lp",
        "completion z | zsh"
      })
  void bashCompletesTheLastWord(String line, String expected) throws Exception {
    assumeTrue(Files.isExecutable(BASH));
    Files.createFile(directory.resolve("my model.lp"));
    Files.createDirectory(directory.resolve("modules"));
    List<String> command = new ArrayList<>();
    Collections.addAll(command, BASH.toString(), "-c", run("completion").out() + DRIVER, "bash");
    Collections.addAll(command, line.split(" "));
    Process bash =
        new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true).start();
    assertEquals(expected, new String(bash.getInputStream().readAllBytes(), UTF_8).strip());
    assertEquals(0, bash.waitFor());
  }

  @Test
  void theScriptForZshHasEveryOption() {
    String script = run("completion", "zsh").out();
    assertTrue(script.startsWith("#compdef parabb\n"));
    Option.all().forEach(option -> assertContains(script, "--" + option.name() + "=["));
    assertContains(script, "MIPLIB'\\''s", ":(on off)'");
  }

  @Test
  void anotherShellIsRefused() {
    assertRefused(run("completion", "csh"), "bash or zsh, not 'csh'");
  }
}
