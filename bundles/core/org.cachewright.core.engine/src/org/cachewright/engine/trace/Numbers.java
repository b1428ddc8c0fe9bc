package org.cachewright.engine.trace;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** One chunk of a column, in the narrowest form that loses nothing. */
final class Numbers {
  private static final double EXACT_LIMIT = 0x1p53;

  /** The medium offset for infinity, which is when an object's last request has its next. */
  private static final int NEVER = -1;

  private final long base;
  private final char @Nullable [] narrow;
  private final int @Nullable [] medium;
  private final double @Nullable [] wide;

  private Numbers(
      long base, char @Nullable [] narrow, int @Nullable [] medium, double @Nullable [] wide) {
    this.base = base;
    this.narrow = narrow;
    this.medium = medium;
    this.wide = wide;
  }

  static Numbers constant(long value) {
    return new Numbers(value, null, null, null);
  }

  /** Numbers that can be had back as the same array. */
  static Numbers of(int[] values) {
    return new Numbers(0, null, values, null);
  }

  static Numbers fromBytes(ByteBuffer bytes) {
    long base = bytes.order(ByteOrder.nativeOrder()).getLong();
    int width = (int) bytes.getLong();
    int length = width == 0 ? 0 : bytes.remaining() / width;
    char[] narrow = width == Character.BYTES ? new char[length] : null;
    int[] medium = width == Integer.BYTES ? new int[length] : null;
    double[] wide = width == Double.BYTES ? new double[length] : null;
    if (narrow != null) {
      bytes.asCharBuffer().get(narrow);
    } else if (medium != null) {
      bytes.asIntBuffer().get(medium);
    } else if (wide != null) {
      bytes.asDoubleBuffer().get(wide);
    }
    return new Numbers(base, narrow, medium, wide);
  }

  static Numbers pack(double[] values, int length) {
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    boolean isFinite = true;
    for (int index = 0; index < length; index++) {
      long whole = (long) values[index];
      if (whole == values[index] && Math.abs(values[index]) <= EXACT_LIMIT) {
        least = Math.min(least, whole);
        greatest = Math.max(greatest, whole);
      } else if (values[index] == Double.POSITIVE_INFINITY) {
        isFinite = false;
      } else {
        return new Numbers(0, null, null, Arrays.copyOf(values, length));
      }
    }
    if (isFinite && greatest == least) {
      return constant(least);
    }
    if (isFinite && greatest - least <= Character.MAX_VALUE) {
      char[] offsets = new char[length];
      for (int index = 0; index < length; index++) {
        offsets[index] = (char) ((long) values[index] - least);
      }
      return new Numbers(least, offsets, null, null);
    }
    if (greatest - least <= Integer.MAX_VALUE) {
      int[] offsets = new int[length];
      for (int index = 0; index < length; index++) {
        offsets[index] = values[index] > EXACT_LIMIT ? NEVER : (int) ((long) values[index] - least);
      }
      return new Numbers(least, null, offsets, null);
    }
    return new Numbers(0, null, null, Arrays.copyOf(values, length));
  }

  ByteBuffer toBytes() {
    char[] chars = narrow;
    int[] ints = medium;
    double[] reals = wide;
    ByteBuffer bytes;
    if (chars != null) {
      bytes = header(Character.BYTES, chars.length);
      bytes.asCharBuffer().put(chars);
    } else if (ints != null) {
      bytes = header(Integer.BYTES, ints.length);
      bytes.asIntBuffer().put(ints);
    } else if (reals != null) {
      bytes = header(Double.BYTES, reals.length);
      bytes.asDoubleBuffer().put(reals);
    } else {
      bytes = header(0, 0);
    }
    return bytes.rewind();
  }

  private ByteBuffer header(int width, int length) {
    return ByteBuffer.allocate(2 * Long.BYTES + width * length)
        .order(ByteOrder.nativeOrder())
        .putLong(base)
        .putLong(width);
  }

  /** The array of numbers that were made {@linkplain #of of} one. */
  int[] ints() {
    return Objects.requireNonNull(medium);
  }

  double get(int index) {
    int[] ints = medium;
    if (ints != null && ints[index] == NEVER) {
      return Double.POSITIVE_INFINITY;
    }
    double[] reals = wide;
    return reals != null ? reals[index] : getLong(index);
  }

  void copy(int from, int count, long[] into) {
    for (int index = 0; index < count; index++) {
      into[index] = getLong(from + index);
    }
  }

  /** For a column of finite whole numbers. */
  long getLong(int index) {
    int[] ints = medium;
    if (ints != null) {
      return base + ints[index];
    }
    char[] chars = narrow;
    if (chars != null) {
      return base + chars[index];
    }
    double[] reals = wide;
    return reals != null ? (long) reals[index] : base;
  }
}
