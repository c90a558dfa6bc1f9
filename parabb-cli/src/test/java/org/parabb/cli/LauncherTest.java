package org.parabb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs copies of the two shell launchers on a stand-in for java, which starts this test's classes.
 * The shell spells the names, since the locale of this JVM may be unable to.
 */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
  private static final String JAVA =
      """
      mkdir -p jdk/bin
      cat >jdk/bin/java <<'END'
      #!/bin/sh
      while [ "$1" != org.parabb.cli.Main ] && [ "$1" != -version ]; do shift; done
      exec "$REAL_JAVA" -XX:TieredStopAtLevel=1 -cp "$REAL_CLASSES" "$@"
      END
      chmod +x jdk/bin/java
      export JAVA_HOME="$PWD/jdk"
      """;

  private static final String SOLVE =
      """
      name=$(printf 'caf\\303\\251')
      printf 'min\\n %s\\nst\\n %s >= 2\\nend\\n' "$name" "$name" >"$name.lp"
      sh "$launcher" solve "$name.lp" --solution "$name.sol"
      cat "$name.sol"
      """;

  /** Has the real JVM take all of the launcher's options, and print the flags that result. */
  private static final String JAVA_THAT_PRINTS_FLAGS =
      """
      mkdir -p jdk/bin
      cat >jdk/bin/java <<'END'
      #!/bin/sh
      for word; do
        shift
        [ "$word" != org.parabb.cli.Main ] || word=-version
        set -- "$@" "$word"
      done
      exec "$REAL_JAVA" -XX:+PrintFlagsFinal "$@"
      END
      chmod +x jdk/bin/java
      export JAVA_HOME="$PWD/jdk"
      """;

  private enum Installation {
    ARCHIVE(
        """
        mkdir bin conf lib
        touch lib/parabb-cli.jar
        cp "$PROJECT"/parabb-cli/src/main/launcher/* conf
        cp "$PROJECT/distribution/src/bin/parabb" bin
        export PARABB_CACHE=
        launcher=bin/parabb
        """),

    /** The stamp and the marker say that there is nothing to build. */
    CHECKOUT(
        """
        cp "$PROJECT/parabb" .
        mkdir -p parabb-cli/src/main "target/launcher/cds/$JAVA_HOME/bin/java"
        cp -R "$PROJECT/parabb-cli/src/main/launcher" parabb-cli/src/main
        touch -r jdk/bin/java "target/launcher/cds/$JAVA_HOME/bin/java/jdk"
        pwd -P >target/launcher/stamp
        launcher=parabb
        """);

    final String script;

    Installation(String script) {
      this.script = script;
    }
  }

  @TempDir private Path directory;

  @ParameterizedTest
  @EnumSource
  void aLauncherTakesAnyNameInAnAsciiLocale(Installation installation) throws Exception {
    String output = run(JAVA + installation.script + SOLVE);
    assertTrue(output.contains("café.lp"), output);
    assertTrue(output.endsWith("=obj= 2\ncafé 2\n"), output);
  }

  @ParameterizedTest
  @EnumSource
  void aHeapShareFromTheEnvironmentOverridesTheLaunchers(Installation installation)
      throws Exception {
    String output =
        run(
            JAVA_THAT_PRINTS_FLAGS
                + installation.script
                + """
                share() {
                  env "$@" sh "$launcher" 2>&1 | awk '$2 == "MaxRAMPercentage" { print $4 + 0 }'
                }
                share
                share JAVA_TOOL_OPTIONS=-XX:MaxRAMPercentage=10
                share JDK_JAVA_OPTIONS=-XX:MaxRAMPercentage=20
                echo -XX:MaxRAMPercentage=30 >options
                share JDK_JAVA_OPTIONS=@options
                share JAVA_TOOL_OPTIONS=-XX:MaxRAMPercentage=10 JAVA_OPTS=-XX:MaxRAMPercentage=40
                share JAVA_TOOL_OPTIONS=-Dunrelated=1
                """);
    assertEquals(List.of("75", "10", "20", "30", "40", "75"), output.lines().toList());
  }

  private String run(String script) throws Exception {
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script);
    Map<String, String> environment = shell.environment();
    environment.keySet().removeIf(name -> name.startsWith("LC_") || name.matches(".*JAVA.*_OPT.*"));
    environment.put("LANG", "C");
    environment.put("PROJECT", Path.of("..").toAbsolutePath().toString());
    environment.put(
        "REAL_JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    environment.put("REAL_CLASSES", System.getProperty("java.class.path"));
    Process process = shell.directory(directory.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output;
  }
}
