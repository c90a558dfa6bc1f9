package org.parabb.bench.kernels;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings that all benchmarks inherit; the collector is the launcher's. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@State(Scope.Thread)
public abstract class Kernel {
  /** Makes JMH report the time of a work tick, which should be about a nanosecond. */
  @AuxCounters
  @State(Scope.Thread)
  public static class Ticks {
    public long tick;

    @Setup(Level.Iteration)
    public void reset() {
      tick = 0;
    }
  }

  /** Makes JMH report the time of a simplex iteration. */
  @AuxCounters
  @State(Scope.Thread)
  public static class Pivots {
    public long pivot;

    @Setup(Level.Iteration)
    public void reset() {
      pivot = 0;
    }
  }
}
