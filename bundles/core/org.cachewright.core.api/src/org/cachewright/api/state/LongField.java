package org.cachewright.api.state;

/**
 * A {@code long} for each object. It takes the room of an {@code int} until a value needs more,
 * because short rows are faster.
 */
public final class LongField {
  private static final int NOT_NEEDED = -1;

  private final ObjectTable table;
  private final int lowOffset;
  private int highOffset = NOT_NEEDED;

  LongField(ObjectTable table, int lowOffset) {
    this.table = table;
    this.lowOffset = lowOffset;
  }

  public long get(int object) {
    int row = object * table.width;
    int low = table.cells[row + lowOffset];
    return highOffset == NOT_NEEDED
        ? low
        : (long) table.cells[row + highOffset] << Integer.SIZE | Integer.toUnsignedLong(low);
  }

  public void set(int object, long value) {
    if (highOffset != NOT_NEEDED || value != (int) value) {
      setHigh(object, value);
    }
    table.cells[object * table.width + lowOffset] = (int) value;
  }

  /** Adds to the value and returns the sum. */
  public long add(int object, long increment) {
    long sum = get(object) + increment;
    set(object, sum);
    return sum;
  }

  private void setHigh(int object, long value) {
    if (highOffset == NOT_NEEDED) {
      widen();
    }
    table.cells[object * table.width + highOffset] = (int) (value >> Integer.SIZE);
  }

  private void widen() {
    highOffset = table.widen(1);
    int[] cells = table.cells;
    for (int row = 0; row < cells.length; row += table.width) {
      cells[row + highOffset] = cells[row + lowOffset] < 0 ? -1 : 0;
    }
  }
}
