package org.parabb.model.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;
import org.parabb.model.io.text.ReadLimits;

/** Files as people save them: encodings, line ends, compression and damage. */
class ModelFilesTest {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String TEXT =
      "ROWS\n N obj\n L größe\nCOLUMNS\n\tcafé\tobj 2\tgröße 3\nRHS\n s größe 4\nBOUNDS\n"
          + " UP b café 5\nENDATA";
  private static final String LP_TEXT =
      "min\n\t2 café\nst\n größe: 3 café <= 4\nbounds\n café <= 5\nend";
  private static final List<String> READING =
      List.of("café [0, 5] cost 2", "größe [-inf, 4] 3*café");

  @TempDir private Path directory;

  private Model read(byte[] bytes) throws IOException {
    return ModelFiles.read(Files.write(directory.resolve("model"), bytes), warning -> {});
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-8,true", "ISO-8859-1,false", "UTF-16LE,true", "UTF-16BE,true"})
  void everyEncodingGivesTheSameModelPlainOrPacked(String encoding, boolean marked)
      throws IOException {
    byte[] bytes = ((marked ? BYTE_ORDER_MARK : "") + TEXT).getBytes(encoding);
    byte[] lp = ((marked ? BYTE_ORDER_MARK : "") + LP_TEXT).getBytes(encoding);
    for (byte[] content : List.of(bytes, Bytes.gzip(bytes), lp, Bytes.gzip(lp))) {
      assertEquals(READING, ModelText.of(read(content)));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedRightlyWhereverTheBufferEnds(String lineEnd) {
    for (int shift = 0; shift < 3; shift++) {
      int comments = ReadLimits.LINE_BYTES;
      String text = " ".repeat(shift) + (lineEnd + "*").repeat(comments) + lineEnd + "fault";
      ModelFormatException refusal =
          assertThrows(ModelFormatException.class, () -> read(text.getBytes(UTF_8)));
      assertEquals(comments + 2, refusal.line());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16"})
  void aFileOfManyBuffersKeepsEveryName(String encoding) throws IOException {
    int size = 15_000;
    StringBuilder text = new StringBuilder("ROWS\r\n");
    for (int row = 0; row < size; row++) {
      text.append(" E 𝛼" + row + "\r\n");
    }
    text.append("COLUMNS\r\n");
    for (int column = 1; column <= size; column++) {
      text.append(" x" + column + " 𝛼" + (size - column) + " " + column + "\r\n");
    }
    Model model = read(text.append("ENDATA").toString().getBytes(encoding));
    for (int row = 0; row < size; row++) {
      int column = size - row;
      assertEquals("𝛼" + row + " [0, 0] " + column + "*x" + column, ModelText.row(model, row));
    }
  }

  @Test
  void anOverlongLineIsRefused() {
    byte[] bytes = ("ROWS\n N " + "x".repeat(ReadLimits.LINE_BYTES)).getBytes(UTF_8);
    ModelFormatException refusal = assertThrows(ModelFormatException.class, () -> read(bytes));
    assertTrue(refusal.getMessage().contains("line 2: the line is longer"), refusal.getMessage());
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, LP_TEXT})
  void theContentOverrulesTheNameAndAStreamStaysOpen(String text) throws IOException {
    for (String name : List.of("m.lp", "m.mps", "-")) {
      InputStream in = new BufferedInputStream(new ByteArrayInputStream(text.getBytes(UTF_8)));
      assertEquals(READING, ModelText.of(ModelFiles.read(in, name, warning -> {})));
      assertEquals(-1, in.read());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {TEXT, LP_TEXT})
  void gzipDataThatIsCutShortOrFailsItsChecksumIsRefused(String text) throws IOException {
    byte[] packed = Bytes.gzip((text + "\n").getBytes(UTF_8));
    byte[] altered = packed.clone();
    altered[packed.length - 6] ^= 1;
    for (byte[] bytes : List.of(Arrays.copyOf(packed, 5), Arrays.copyOf(packed, 40), altered)) {
      ModelFormatException refusal = assertThrows(ModelFormatException.class, () -> read(bytes));
      assertTrue(refusal.reason().contains("gzip"), refusal.getMessage());
    }
  }
}
