package org.parabb.bench.common;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TableTest {
  @Test
  void namesStayTextAndNumbersStayNumbers() {
    Table table = new Table("t", "Caption.", "Name", "Value");
    table.add("=SUM(A1,\"x\")", Table.fixed(-1.5, 1));
    table.add("22433", 7);
    table.add("a|<b>\n_c", Table.fixed(Double.NaN, 1));
    assertEquals(
        "\"Name\",\"Value\"\n\"'=SUM(A1,\"\"x\"\")\",-1.5\n\"'22433\",7\n\"a|<b>\n_c\",\n",
        table.csv());
    assertEquals(
        """
        Caption.

        | Name | Value |
        |---|--:|
        | =SUM(A1,"x") | -1.5 |
        | 22433 | 7 |
        | a\\|\\<b\\> \\_c |  |
        """,
        table.markdown());
  }
}
