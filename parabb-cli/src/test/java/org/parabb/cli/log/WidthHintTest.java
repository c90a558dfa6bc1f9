package org.parabb.cli.log;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class WidthHintTest {
  @Test
  void manyIdleThreadsAreOfferedAWidthThatTheOptionTakes() {
    assertTrue(WidthHint.of(8, 2, 0.75, 10).orElseThrow().startsWith("--width 8 "));
    assertTrue(WidthHint.of(256, 2, 0.75, 10).orElseThrow().startsWith("--width 64 "));
  }

  @Test
  void fewOrBusyThreadsAnLpAndAShortSolveGetNoHint() {
    assertEquals(Optional.empty(), WidthHint.of(2, 2, 0.75, 10));
    assertEquals(Optional.empty(), WidthHint.of(8, 16, 0.2, 10));
    assertEquals(Optional.empty(), WidthHint.of(8, 1, 0.85, 10));
    assertEquals(Optional.empty(), WidthHint.of(8, 2, 0.75, 1));
  }
}
