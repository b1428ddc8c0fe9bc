package org.cachewright.formats.text;

/**
 * Reads the digits at the start of a word, which is eight bytes of text with the first one lowest.
 * A loop over bytes would mispredict its end whenever numbers differ in length.
 */
final class EightDigits {
  private static final long EACH_BYTE = 0x0101010101010101L;
  private static final long[] POWERS = {
    1, 10, 100, 1000, 10_000, 100_000, 1_000_000, 10_000_000, 100_000_000
  };

  private EightDigits() {}

  /** How many digits the word starts with. */
  static int count(long word) {
    long digits = word ^ '0' * EACH_BYTE;
    // Marks each byte above 9. A carry can only mark bytes after the first of those.
    long marks = (digits + (0x80 - 10) * EACH_BYTE | digits) & 0x80 * EACH_BYTE;
    return Long.numberOfTrailingZeros(marks) >> 3;
  }

  /** The number that results from writing the word's first digits behind a number. */
  static long append(long number, long word, int count) {
    if (count == 0) {
      return number;
    }
    long digits = (word & 0x0F * EACH_BYTE) << Long.SIZE - Byte.SIZE * count;
    long pairs = digits * 10 + (digits >>> 8) & 0x00FF00FF00FF00FFL;
    long fours = pairs * 100 + (pairs >>> 16) & 0x0000FFFF0000FFFFL;
    long eight = fours * 10_000 + (fours >>> 32) & 0xFFFFFFFFL;
    return number * POWERS[count] + eight;
  }
}
