package org.parabb.model.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.apache.commons.io.input.BrokenInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.parabb.model.Model;

class PackedFilesTest {
  private static final String LP = "min\n 2 x + BZh9\nend\n";

  private static Model read(byte[] bytes) throws IOException {
    return ModelFiles.read(new ByteArrayInputStream(bytes), "-", warning -> {});
  }

  private static Model plain() throws IOException {
    return read(LP.getBytes(UTF_8));
  }

  private static byte[] pack(String format, String text) throws IOException {
    return Bytes.pack(format, text.getBytes(UTF_8));
  }

  private static void assertRefused(String cause, InputStream in) {
    String reason =
        assertThrows(ModelFormatException.class, () -> ModelFiles.read(in, "-", warning -> {}))
            .reason();
    assertTrue(reason.contains(cause), reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void allMembersAreReadInAnyEncoding(String format) throws IOException {
    assertEquals(plain(), read(Bytes.pack(format, LP.getBytes(UTF_16))));
    byte[][] members = {
      pack(format, LP.substring(0, 6)), pack(format, ""), pack(format, LP.substring(6)), {}
    };
    assertEquals(plain(), ModelFiles.read(Bytes.stream(k -> members[k]), "-", warning -> {}));
  }

  @Test
  void paddingAfterGzipDataIsIgnored() throws IOException {
    assertEquals(plain(), read(Arrays.copyOf(pack("gz", LP), 512)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void dataThatIsCutShortIsRefused(String format) throws IOException {
    byte[] packed = pack(format, LP);
    for (int length = 16; length < packed.length; length++) {
      assertRefused("damaged or cut short", new ByteArrayInputStream(packed, 0, length));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void aFlippedBitIsRefusedOrHarmless(String format) throws IOException {
    Model model = plain();
    byte[] packed = pack(format, LP);
    for (int bit = 0; bit < packed.length * Byte.SIZE; bit++) {
      byte[] damaged = packed.clone();
      damaged[bit / Byte.SIZE] ^= (byte) (1 << bit % Byte.SIZE);
      try {
        assertEquals(model, read(damaged));
      } catch (ModelFormatException refusal) {
        assertEquals(1, refusal.line());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"gz", "bzip2", "xz"})
  void aFailureToGetTheBytesIsNotCalledDamage(String format) throws IOException {
    byte[] member = pack(format, "\n");
    IOException failure = new IOException("the disk failed");
    InputStream in =
        new SequenceInputStream(
            Bytes.stream(k -> k < 100 ? member : new byte[0]), new BrokenInputStream(failure));
    assertSame(
        failure, assertThrows(IOException.class, () -> ModelFiles.read(in, "-", warning -> {})));
  }

  @ParameterizedTest
  @ValueSource(strings = {"bzip2", "xz"})
  void aBombIsRefused(String format) throws IOException {
    byte[] head = pack(format, "ROWS\n N c\nCOLUMNS\n");
    byte[] member = pack(format, " x c 0\n" + "\n".repeat(1 << 22));
    assertRefused("250 times", Bytes.stream(k -> k == 0 ? head : member));
  }

  @Test
  void xzDataThatAsksForAHugeDictionaryIsRefused() throws IOException {
    // The block's header follows 12 bytes. It has 8, the fifth for the dictionary, and a checksum.
    byte[] packed = pack("xz", LP);
    packed[16] = 36; // 1 GiB
    CRC32 checksum = new CRC32();
    checksum.update(packed, 12, 8);
    ByteBuffer.wrap(packed).order(ByteOrder.LITTLE_ENDIAN).putInt(20, (int) checksum.getValue());
    assertRefused("256 MiB of memory", new ByteArrayInputStream(packed));
  }

  @Test
  void aSecondLayerIsNamed() throws IOException {
    assertRefused("this is xz data", new ByteArrayInputStream(Bytes.gzip(pack("xz", LP))));
  }

  @Test
  void textThatStartsLikeASignatureIsText(@TempDir Path directory) throws IOException {
    Path file = Files.writeString(directory.resolve("start.sol"), "BZh9 3\n");
    assertArrayEquals(new double[] {0, 3}, SolutionFiles.read(file, plain()));
  }
}
