package org.parabb.cli.report;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.StringReader;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.parabb.cli.trace.Trace;
import org.parabb.model.Status;
import org.parabb.parallel.runtime.Profile;
import org.xml.sax.InputSource;

class ChartsTest {
  private static final String ODD_NAME = "<b>\"fish\" & chips</b>";

  private static Trace trace(double seconds, List<Trace.Bounds> bounds, List<Trace.Lane> lanes) {
    List<Trace.Incumbent> found = List.of(new Trace.Incumbent(0, 1, ODD_NAME));
    List<Trace.Component> parts = List.of(new Trace.Component(ODD_NAME, 1, seconds / 4));
    return new Trace(seconds, bounds, found, lanes, parts, List.of(), List.of(), List.of());
  }

  /** Returns the markup, having checked that it is well formed and that its numbers are finite. */
  private static String drawn(Consumer<Markup> section) throws Exception {
    Markup page = new Markup().open("section");
    section.accept(page);
    String html = page.close().toString();
    DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(html)));
    assertFalse(html.contains("NaN") || html.contains("Infinity") || html.contains("<b>"), html);
    return html;
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "5, 5", "1e15, 1000000000000000.1", "-1e19, 1e19", "NaN, 3", "1e-300, NaN"})
  void anyBoundsCanBeDrawn(double bound, double objective) throws Exception {
    Trace trace = trace(1e-4, List.of(new Trace.Bounds(5e-5, bound, objective)), List.of());
    String html = drawn(page -> BoundsChart.draw(page, trace, Status.TIME_LIMIT));
    assertTrue(html.contains("class=\"line ") && html.length() < 5000, html);
  }

  @Test
  void aPoorFirstSolutionDoesNotFlattenTheRest() throws Exception {
    List<Trace.Bounds> bounds =
        List.of(
            new Trace.Bounds(1, 10, 1e9),
            new Trace.Bounds(2, 10, 20),
            new Trace.Bounds(5e4, 15, 16));
    String html =
        drawn(page -> BoundsChart.draw(page, trace(72_000, bounds, List.of()), Status.TIME_LIMIT));
    assertTrue(html.contains(">12<") && html.contains("beyond the axis"), html);
    assertTrue(html.contains(">10 h<"), html);
  }

  @Test
  void aThousandBusyThreadsGiveASmallPicture() throws Exception {
    List<Trace.Slice> slices =
        IntStream.range(0, 1024).mapToObj(slice -> new Trace.Slice(slice % 7 / 7.0, 0)).toList();
    Trace trace = trace(1024, List.of(), Collections.nCopies(1024, new Trace.Lane(1, slices, 1)));
    String html = drawn(page -> TimelineChart.draw(page, trace, new double[1024]));
    assertTrue(html.contains(">993 to 1023<"));
    assertTrue(html.length() < 500_000, "length " + html.length());
  }

  @Test
  void predictionsAreSummedUpByTheirMedianError() throws Exception {
    List<Profile.Prediction> dives =
        List.of(
            new Profile.Prediction(0, 0),
            new Profile.Prediction(100, 300),
            new Profile.Prediction(1e9, 10));
    assertTrue(drawn(page -> BalanceChart.draw(page, dives)).contains("factor of 3.0"));
  }

  @Test
  void namesInTablesStayText() throws Exception {
    String escaped = "&lt;b&gt;&quot;fish&quot; &amp; chips";
    List<Profile.Technique> techniques =
        List.of(new Profile.Technique(Profile.Kind.SEPARATOR, ODD_NAME, 1200, 0, 0, 0));
    assertTrue(drawn(page -> TechniqueTable.SEPARATORS.draw(page, techniques)).contains(escaped));
    String parts = drawn(page -> ComponentTable.draw(page, trace(8, List.of(), List.of())));
    assertTrue(
        parts.contains(escaped) && parts.contains("25.0%") && parts.contains("75.0%"), parts);
  }
}
