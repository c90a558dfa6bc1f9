package org.parabb.bench.common;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.parabb.parallel.runtime.Usage;

/** The JSON report of one solve. A number that it does not have is NaN. */
public record Report(
    Map<String, String> fields, List<Usage> threads, List<Report.Incumbent> incumbents) {
  /** An improvement of the best solution. */
  public record Incumbent(double seconds, double objective) {}

  /** The status of an answer that failed a check. */
  public static final String WRONG = "WRONG";

  /** The status of a peer that has proved a model infeasible or unbounded, but not which. */
  public static final String NO_OPTIMUM = "infeasible-or-unbounded";

  /** Stands for the report of a process that wrote none. */
  public static final Report FAILED = of(Map.of("status", "failed"));

  /** Returns a report that has only plain fields. */
  public static Report of(Map<String, String> fields) {
    return new Report(new TreeMap<>(fields), List.of(), List.of());
  }

  /** Reads what {@link #json} wrote. */
  public static Report parse(String text) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(text)) {
      json.nextToken();
      return readObject(json);
    }
  }

  public static Report read(Path file) throws IOException {
    try (JsonParser json = new JsonFactory().createParser(Files.readAllBytes(file))) {
      json.nextToken();
      return readObject(json);
    }
  }

  private static Report readObject(JsonParser json) throws IOException {
    Report report = new Report(new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      JsonToken value = json.nextToken();
      if (name.equals("threadUsage")) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          Report thread = readObject(json);
          long tasks = (long) thread.number("tasks");
          report.threads.add(
              new Usage(thread.number("workSeconds"), thread.number("waitSeconds"), tasks));
        }
      } else if (name.equals("incumbents")) {
        while (json.nextToken() == JsonToken.START_OBJECT) {
          Report incumbent = readObject(json);
          report.incumbents.add(new Incumbent(incumbent.seconds(), incumbent.objective()));
        }
      } else if (value.isStructStart()) {
        json.skipChildren();
      } else if (value != JsonToken.VALUE_NULL) {
        report.fields.put(name, json.getText());
      }
    }
    return report;
  }

  /** Returns the plain fields as one line of JSON, each as a string. */
  public String json() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
      json.writeStartObject();
      for (Map.Entry<String, String> field : fields.entrySet()) {
        json.writeStringField(field.getKey(), field.getValue());
      }
      json.writeEndObject();
    }
    return text.toString();
  }

  /** Returns a field, which is empty if the report does not have it. */
  public String text(String name) {
    return fields.getOrDefault(name, "");
  }

  public double number(String name) {
    return Double.parseDouble(fields.getOrDefault(name, "NaN"));
  }

  public String status() {
    return text("status");
  }

  public String fingerprint() {
    return text("fingerprint");
  }

  public double objective() {
    return number("objective");
  }

  public double bound() {
    return number("bound");
  }

  public double seconds() {
    return number("seconds");
  }

  /** Returns the time from the start of the solve's process to its exit. */
  public double processSeconds() {
    return number("processSeconds");
  }

  public Report withProcessSeconds(double seconds) {
    return with("processSeconds", seconds);
  }

  public boolean hasSolution() {
    return !Double.isNaN(objective());
  }

  /** Returns the time to a proven answer, or NaN if the solve ended without one. */
  public double secondsToSolve() {
    return List.of("optimal", "infeasible", "unbounded", NO_OPTIMUM).contains(status())
        ? seconds()
        : Double.NaN;
  }

  /** Returns this report as that of a wrong answer, which counts as not solved. */
  public Report asWrong() {
    return with("status", WRONG);
  }

  /** Returns a report with just some of the fields. */
  public Report only(String... names) {
    Map<String, String> kept = new TreeMap<>(fields);
    kept.keySet().retainAll(List.of(names));
    return of(kept);
  }

  /** Returns this report with a number, or as it is if that is NaN. */
  public Report with(String name, double value) {
    return Double.isNaN(value) ? this : with(name, Double.toString(value));
  }

  public Report with(String name, String value) {
    Map<String, String> changed = new TreeMap<>(fields);
    changed.put(name, value);
    return new Report(changed, threads, incumbents);
  }
}
