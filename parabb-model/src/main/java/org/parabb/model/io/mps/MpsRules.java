package org.parabb.model.io.mps;

import java.util.Locale;
import java.util.Optional;
import org.parabb.model.Model;
import org.parabb.model.io.portable.FormatRules;
import org.parabb.model.io.text.TextScanner;

/** What an MPS file can hold. */
public final class MpsRules implements FormatRules {
  /** These open a comment or a marker, or are taken for the sign of a number. */
  private static final String BAD_STARTS = "$*'+-";

  @Override
  public boolean allows(char character) {
    return character != ' '
        && !Character.isISOControl(character)
        && !Character.isSurrogate(character)
        && !TextScanner.isInvisible(character);
  }

  @Override
  public boolean isMisread(String name) {
    return switch (name.toUpperCase(Locale.ROOT)) {
      // HiGHS takes these for sections even where they are indented and followed by more.
      case "NAME", "OBJSENSE", "QCMATRIX", "QSECTION", "CSECTION" -> true;
      default -> BAD_STARTS.indexOf(name.charAt(0)) >= 0;
    };
  }

  @Override
  public boolean isDoubted(String name) {
    return false;
  }

  @Override
  public Optional<FormatRules> senior() {
    return Optional.empty();
  }

  @Override
  public boolean holdsModelName() {
    return true;
  }

  /** Few solvers read a range with an indicator. */
  @Override
  public boolean holdsRange(Model model, int row) {
    return model.indicator(row).isEmpty()
        && MpsRange.between(model.rowLower(row), model.rowUpper(row)) != null;
  }
}
