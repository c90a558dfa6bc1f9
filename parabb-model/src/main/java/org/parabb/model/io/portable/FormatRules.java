package org.parabb.model.io.portable;

import java.util.Optional;
import org.parabb.model.Model;

/** What a format can hold so that its common readers accept it. */
public interface FormatRules {
  /** Returns whether a name may have a character. */
  boolean allows(char character);

  /** Returns whether a name of allowed characters, not empty, would be taken for something else. */
  boolean isMisread(String name);

  /** Returns whether our own reader might take a name for a slip. */
  boolean isDoubted(String name);

  /** Returns the rules of a format whose names for columns this one must not give to others. */
  Optional<FormatRules> senior();

  /** Returns whether a file has a place for the model's name. */
  boolean holdsModelName();

  /** Returns whether one row of a file can hold both bounds of a row. */
  boolean holdsRange(Model model, int row);
}
