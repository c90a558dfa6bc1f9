package org.parabb.model.io.text;

/**
 * How much a file may hold. The counts keep every array within what Java can index, and the sizes
 * end a file that goes on without adding to the model.
 *
 * @param rows the most rows
 * @param columns the most columns
 * @param nonzeros the most coefficients, repeats included
 * @param textBytes the most text, once it is unpacked
 */
public record ReadLimits(int rows, int columns, int nonzeros, long textBytes) {
  /** The limits that the manual states. */
  public static final ReadLimits STATED =
      new ReadLimits(200_000_000, 200_000_000, 1_000_000_000, 1L << 36);

  /** The longest name, and in an LP file the longest number. */
  public static final int NAME_BYTES = 1 << 15;

  /** The names of all columns together, or of all rows, which share one array. */
  static final int ALL_NAMES_BYTES = 2_000_000_000;

  /** The longest line of an MPS or solution file, its line break included. */
  public static final int LINE_BYTES = 1 << 18;

  /** The longest stretch of blanks, comments, or text after the model's end. */
  static final int FILLER_BYTES = 1 << 26;

  /**
   * How many times packed data may grow. Text that only repeats itself grows 1,000 times or more.
   */
  static final int UNPACKING_RATIO = 250;

  /** So much is unpacked whatever the ratio. */
  static final int FREELY_UNPACKED_BYTES = 1 << 26;

  /** The memory for unpacking, in KiB. The highest preset of xz needs 65 MiB. */
  static final int UNPACKING_KIB = 1 << 18;

  /** So much packed data without any text counts as damage. A block of bzip2 has about 1 MiB. */
  static final int BARREN_PACKED_BYTES = 1 << 22;

  /** How much of a stream is kept for reading it again. */
  public static final int KEPT_STREAM_BYTES = 1 << 25;

  private static final int KIB = 1 << 10;

  /** Returns the likes of {@code 64 MiB}, in the largest unit that divides the size. */
  public static String size(long bytes) {
    String[] units = {" bytes", " KiB", " MiB", " GiB"};
    long count = bytes;
    int unit = 0;
    while (unit + 1 < units.length && count % KIB == 0) {
      count /= KIB;
      unit++;
    }
    return count + units[unit];
  }
}
