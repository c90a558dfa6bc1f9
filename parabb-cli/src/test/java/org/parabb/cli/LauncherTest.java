package org.parabb.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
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
      while [ "$1" != --module ] && [ "$1" != -version ]; do shift; done
      [ "$1" = -version ] || { shift 2; set -- org.parabb.cli.Main "$@"; }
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
      [ "$1" != -version ] || exec "$REAL_JAVA" -version
      for word; do
        shift
        case $word in --module | org.parabb.cli/*) word=-version ;; --module-path) word=-cp ;; esac
        set -- "$@" "$word"
      done
      exec "$REAL_JAVA" -XX:+PrintFlagsFinal "$@"
      END
      chmod +x jdk/bin/java
      export JAVA_HOME="$PWD/jdk"
      """;

  /** Makes a distribution with no classes in the folder that it is given. */
  private static final String UNPACK =
      """
      cat >unpack <<'END'
      mkdir -p "$1/bin" "$1/lib"
      touch "$1/lib/parabb-cli.jar"
      cp -R "$PROJECT/distribution/src/conf" "$1"
      cp "$PROJECT/distribution/src/bin/parabb" "$1/bin"
      chmod +x "$1/bin/parabb"
      END
      export PARABB_CACHE=
      """;

  /** A stand-in for Maven counts the builds, and fails if there is a file "broken". */
  private static final String WITH_MAVEN =
      """
      mkdir -p "my checkout/parabb-cli/src/main"
      cp "$PROJECT/parabb" "my checkout"
      cat >jdk/bin/mvn <<'END'
      #!/bin/sh
      echo build >>../builds
      [ ! -f broken ] || { echo no such symbol; exit 1; }
      sleep 1
      sh ../unpack target/launcher/parabb
      END
      chmod +x jdk/bin/mvn
      PATH=$PWD/jdk/bin:$PATH
      launcher="my checkout/parabb"
      """;

  private enum Installation {
    ARCHIVE(UNPACK + "sh unpack .; launcher=bin/parabb\n"),
    CHECKOUT(UNPACK + WITH_MAVEN + "sh \"$launcher\" --version >/dev/null 2>&1\n");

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

  @Test
  void aCheckoutIsBuiltOnceForAllWhoStartAndAgainAfterAChange() throws Exception {
    String output =
        run(
            JAVA
                + UNPACK
                + WITH_MAVEN
                + """
                version() { sh "$launcher" --version 2>>messages | cut -c1-6; }
                version & version & version; wait
                wc -l <builds
                touch "my checkout/parabb-cli/src/main/New.java"
                version
                version
                wc -l <builds
                """);
    assertEquals("ParaBB\nParaBB\nParaBB\n1\nParaBB\nParaBB\n2\n", output);
  }

  @Test
  void aFailedBuildShowsItsLogAndIsTriedAgain() throws Exception {
    String output =
        run(
            JAVA
                + UNPACK
                + WITH_MAVEN
                + """
                touch "my checkout/broken"
                sh "$launcher" --version 2>&1 >/dev/null || echo "status $?"
                rm "my checkout/broken"
                sh "$launcher" --version 2>/dev/null
                """);
    assertTrue(
        output.contains("no such symbol\nparabb: the build failed\nstatus 1\nParaBB"), output);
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
