package org.parabb.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.io.text.ReadLimits;
import org.parabb.model.io.text.Source;

class ReadLimitsTest {
  private static final String MPS = "ROWS\n N c\n L r\n L s\nCOLUMNS\n x r 1 s 1\n y r 1\nENDATA\n";
  private static final String LP = "min\nst\n r: x + y <= 0\n s: x <= 0\nend\n";

  private static Model read(String text, ReadLimits limits) throws IOException {
    Source source = Source.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "-", limits);
    return ModelFiles.read(source, warning -> {});
  }

  private static void assertRefused(String cause, String text, ReadLimits limits) {
    ModelFormatException refusal =
        assertThrows(ModelFormatException.class, () -> read(text, limits));
    assertTrue(refusal.line() > 0 && refusal.reason().contains(cause), refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {MPS, LP})
  void aFileMayReachEachLimitButNotPassIt(String text) throws IOException {
    int size = text.length();
    assertEquals(2, read(text, new ReadLimits(2, 2, 3, size)).rowCount());
    assertRefused("more than 1 rows", text, new ReadLimits(1, 2, 3, size));
    assertRefused("more than 1 columns", text, new ReadLimits(2, 1, 3, size));
    assertRefused("more than 2 coefficients", text, new ReadLimits(2, 2, 2, size));
    assertRefused("bytes of text", text, new ReadLimits(2, 2, 3, size - 1));
  }

  @ParameterizedTest
  @ValueSource(strings = {MPS, LP})
  void aNameMayReachItsLimitButNotPassIt(String text) throws IOException {
    String name = "y".repeat(ReadLimits.NAME_BYTES);
    assertEquals(name, read(text.replace("y", name), ReadLimits.STATED).columnName(1));
    assertRefused("longer than 32 KiB", text.replace("y", name + "y"), ReadLimits.STATED);
  }

  @Test
  void aMessageDoesNotQuoteALongNameInFull() {
    String text = "min\nst\n " + "r".repeat(ReadLimits.NAME_BYTES) + ": x >= inf\nend\n";
    assertRefused("r...r", text, ReadLimits.STATED);
  }

  @Test
  void aStreamIsReadBeyondWhatIsKeptButOnlyOnce() throws IOException {
    String comments = ("*".repeat(1023) + "\n").repeat(ReadLimits.KEPT_STREAM_BYTES / 1000);
    assertEquals(read(MPS, ReadLimits.STATED), read(comments + MPS, ReadLimits.STATED));
    String fixed = "ROWS\n L  a row\nENDATA\n";
    assertEquals("a row", read(fixed + comments, ReadLimits.STATED).rowName(0));
    assertRefused("from a file", comments + fixed, ReadLimits.STATED);
  }

  @Test
  void oversizedInputsAreRefusedWithinASmallHeap(@TempDir Path directory)
      throws IOException, InterruptedException {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                OversizedInputs.class.getName(),
                directory.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(child.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, child.waitFor(), output);
    for (OversizedInputs.Endless input : OversizedInputs.Endless.values()) {
      assertReported(input + " plain", input.cause, output);
      assertReported(
          input + " packed",
          input.cause.equals("-Xmx") ? "250 times" : input.cause + "|250 times",
          output);
    }
    assertReported("STREAM packed", "250 times", output);
    assertReported("SOLUTION packed", "250 times", output);
    assertReported("MEMBERS", "gzip data is damaged", output);
    assertReported("MODEL", "-Xmx", output);
  }

  private static void assertReported(String label, String cause, String output) {
    Pattern refusal = Pattern.compile(label + ": line [1-9][0-9]*: .*(" + cause + ")");
    assertTrue(refusal.matcher(output).find(), label + " in\n" + output);
  }
}
