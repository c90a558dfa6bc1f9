package org.parabb.cli.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.parabb.model.Model;
import org.parabb.model.io.ModelFiles;

/** The file that a model is read from, or standard input. */
public final class ModelSource {
  /** Where the system shows the file, if any, that standard input comes from. */
  private static final String STANDARD_INPUT = "/dev/stdin";

  private final boolean standard;
  private final Path file;

  /** Takes the name of a file, or a hyphen. */
  public ModelSource(String name) throws UserException {
    standard = name.equals(FileNames.STANDARD_STREAM);
    file = FileNames.path(standard ? STANDARD_INPUT : name);
  }

  /** Returns the file that must not be overwritten. */
  public Path file() {
    return file;
  }

  /** Reads the model and prints any warnings. */
  public Model read(Terminal terminal) throws UserException {
    List<String> warnings = new ArrayList<>();
    Model model;
    try {
      model =
          standard
              ? ModelFiles.read(terminal.in(), toString(), warnings::add)
              : ModelFiles.read(file, warnings::add);
    } catch (IOException failure) {
      throw UserException.cannot("read", this, failure);
    }
    for (String warning : warnings) {
      terminal.warn(warning);
    }
    return model;
  }

  /** Returns what messages call it. */
  @Override
  public String toString() {
    return standard ? "standard input" : file.toString();
  }
}
