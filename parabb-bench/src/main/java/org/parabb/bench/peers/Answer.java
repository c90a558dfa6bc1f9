package org.parabb.bench.peers;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.parabb.bench.common.Report;
import org.parabb.model.numerics.Tolerances;

/**
 * What a solver claims, in the words of ParaBB's report. None of it is checked yet.
 *
 * @param point its best solution, if it has one
 */
public record Answer(Report report, Optional<double[]> point) {
  /** The answer of a solver that refused the model or broke down. */
  public static final Answer FAILED = new Answer(Report.FAILED, Optional.empty());

  /** Leaves out a value that stands for infinity, and an objective that has no solution. */
  static Answer of(
      String status, Optional<double[]> point, double objective, double bound, double nodes) {
    // The point of an unbounded model may lie at infinity, and proves nothing.
    Optional<double[]> solution = point.filter(values -> !status.equals("unbounded"));
    Report report =
        Report.of(Map.of("status", status))
            .with("objective", solution.isPresent() ? finite(objective) : Double.NaN)
            .with("bound", finite(bound))
            .with("nodes", nodes < 0 ? Double.NaN : nodes);
    return new Answer(report, solution);
  }

  private static double finite(double value) {
    return Math.abs(value) < Tolerances.INFINITE_BOUND ? value : Double.NaN;
  }

  /** Hands this answer to another process, which calls {@link #read}. */
  void write(Path file) throws IOException {
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      out.writeInt(report.fields().size());
      for (Map.Entry<String, String> field : report.fields().entrySet()) {
        out.writeUTF(field.getKey());
        out.writeUTF(field.getValue());
      }
      out.writeBoolean(point.isPresent());
      for (double value : point.orElse(new double[0])) {
        out.writeDouble(value);
      }
    }
  }

  static Answer read(Path file, int columns) throws IOException {
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      Report report = Report.of(Map.of());
      for (int left = in.readInt(); left > 0; left--) {
        report = report.with(in.readUTF(), in.readUTF());
      }
      if (!in.readBoolean()) {
        return new Answer(report, Optional.empty());
      }
      double[] point = new double[columns];
      for (int column = 0; column < columns; column++) {
        point[column] = in.readDouble();
      }
      return new Answer(report, Optional.of(point));
    }
  }
}
