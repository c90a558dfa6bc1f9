package org.parabb.model.io.text;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The bytes will not be read as text. A scanner adds file and line to the reason. */
public final class Refusal extends IOException {
  private static final long serialVersionUID = 1;

  Refusal(String reason, @Nullable Throwable cause) {
    super(reason, cause);
  }
}
