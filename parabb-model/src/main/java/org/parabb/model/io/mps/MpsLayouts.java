package org.parabb.model.io.mps;

import java.io.IOException;
import java.util.function.Consumer;
import org.parabb.model.Model;
import org.parabb.model.io.text.LineScanner;
import org.parabb.model.io.text.ReadFault;
import org.parabb.model.io.text.Source;

/** Reads an MPS file in the free layout or, if that fails, in the fixed one. */
public final class MpsLayouts {
  private MpsLayouts() {}

  /** Returns the model, and then passes on any warnings. */
  public static Model read(Source source, Consumer<String> warnings) throws IOException {
    // Both layouts mean the same unless names contain spaces, and then the free reading fails.
    try {
      return readIn(source, MpsReader.Layout.FREE, warnings);
    } catch (ReadFault asFree) {
      if (!asFree.dependsOnLayout()) {
        throw asFree;
      }
      return readFixed(source, asFree, warnings);
    }
  }

  private static Model readFixed(Source source, ReadFault asFree, Consumer<String> warnings)
      throws IOException {
    if (!source.canOpen()) {
      String remedy = "; if names contain blanks, read so long a model from a file, not a stream";
      throw new ReadFault(asFree.line(), asFree.reason() + remedy);
    }
    try {
      return readIn(source, MpsReader.Layout.FIXED, warnings);
    } catch (ReadFault asFixed) {
      // The layout that got further is the one that the author meant.
      throw asFixed.line() > asFree.line() ? asFixed : asFree;
    }
  }

  private static Model readIn(Source source, MpsReader.Layout layout, Consumer<String> warnings)
      throws IOException {
    LineScanner line = new LineScanner(source);
    try (line) {
      return new MpsReader(line, layout).read(warnings);
    } catch (OutOfMemoryError exhausted) {
      throw line.tooLarge(exhausted);
    }
  }
}
