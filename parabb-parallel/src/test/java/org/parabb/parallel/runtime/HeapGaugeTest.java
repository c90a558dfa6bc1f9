package org.parabb.parallel.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fills the heap of another JVM. All thresholds are shares, so a small heap stands for any. */
class HeapGaugeTest {
  /** The last two have a young generation as the launchers make it, and the largest survivors. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-XX:+UseG1GC",
        "-XX:+UseSerialGC",
        "-XX:+UseParallelGC",
        "-XX:+UseParallelGC -XX:+DisableExplicitGC",
        "-XX:+UseParallelGC -XX:NewRatio=10 -XX:MaxTenuringThreshold=1",
        "-XX:+UseParallelGC -XX:NewRatio=1 -XX:SurvivorRatio=1 -XX:InitialSurvivorRatio=3"
      })
  void oldGarbagePassesAndLiveDataAreNoticedBeforeAnAllocationFails(String options)
      throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    Collections.addAll(command, options.split(" "));
    Collections.addAll(command, "-Xmx64m", "-XX:+ExitOnOutOfMemoryError");
    Collections.addAll(
        command, "-cp", System.getProperty("java.class.path"), Filler.class.getName());
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    double liveShare = Double.parseDouble(output.strip());
    assertTrue(liveShare > 0.6 && liveShare < 0.95, output);
  }

  /** Prints the share of the heap that its data took when the gauge first found it short. */
  static final class Filler {
    private static final int BLOCK_BYTES = 1024;
    private static final int BLOCKS_PER_READING = 100;

    private final HeapGauge gauge = new HeapGauge();
    private final Deque<byte[][]> live = new ArrayDeque<>();

    public static void main(String[] arguments) {
      long readings = Runtime.getRuntime().maxMemory() / BLOCK_BYTES / BLOCKS_PER_READING;
      System.out.println(new Filler().fill(readings) / (double) readings);
    }

    /** Stays half full for three heaps' worth of allocation, and then keeps every other part. */
    private int fill(long readingsPerHeap) {
      for (long reading = 0; gauge.read(true) != HeapGauge.Level.SHORT; reading++) {
        live.add(new byte[BLOCKS_PER_READING][BLOCK_BYTES]);
        boolean grows = reading > 3 * readingsPerHeap && reading % 2 == 0;
        if (live.size() > readingsPerHeap / 2 && !grows) {
          live.remove();
        }
      }
      int size = live.size();
      live.clear();
      return size;
    }
  }
}
