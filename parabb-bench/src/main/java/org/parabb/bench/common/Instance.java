package org.parabb.bench.common;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** A model file and what is known of its answer. */
public record Instance(String name, Path file, Reference reference) {

  /** Returns a text that changes if the file or the known answer does. */
  public String signature() throws IOException {
    CRC32 checksum = new CRC32();
    try (InputStream in = new CheckedInputStream(Files.newInputStream(file), checksum)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return String.format(
            Locale.ROOT,
            "CRC %08x, %s %s",
            checksum.getValue(),
            reference.kind(),
            Table.objective(reference.value()).digits())
        .strip();
  }
}
