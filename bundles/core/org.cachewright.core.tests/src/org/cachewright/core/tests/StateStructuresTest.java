package org.cachewright.core.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.cachewright.api.state.DoubleField;
import org.cachewright.api.state.IntField;
import org.cachewright.api.state.LongField;
import org.cachewright.api.state.ObjectPool;
import org.cachewright.api.state.ObjectTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The table's fields, and the pool. */
class StateStructuresTest {
  private static final int OBJECTS = 60;

  private final ObjectTable table = new ObjectTable();

  @Test
  void poolDrawsEachMemberOnce() {
    ObjectPool pool = new ObjectPool(table);
    table.ensure(OBJECTS);
    IntStream.range(0, OBJECTS).forEach(pool::add);
    IntStream.range(0, OBJECTS / 2).forEach(half -> pool.remove(2 * half));
    Random random = new Random(1);
    int[] drawn =
        IntStream.range(0, pool.size()).map(index -> pool.draw(index, random)).sorted().toArray();
    assertArrayEquals(IntStream.range(0, OBJECTS / 2).map(half -> 2 * half + 1).toArray(), drawn);
  }

  @Test
  void fieldsKeepTheirValuesWhenTheTableGrowsOrWidens() {
    LongField whole = table.newLong();
    table.ensure(2);
    whole.set(1, -(1L << 40) - 7);
    DoubleField real = table.newDouble();
    real.set(1, -0.1);
    table.ensure(1000);
    assertEquals(-(1L << 40) - 7, whole.get(1));
    assertEquals(-0.1, real.get(1));
    assertEquals(0, whole.get(999));
  }

  @ParameterizedTest
  @ValueSource(longs = {1L << 31, -(1L << 31) - 1, (1L << 32) - 1, Long.MIN_VALUE, Long.MAX_VALUE})
  void theFirstValueBeyondAnIntDisturbsNoOther(long large) {
    long[] values = {Integer.MIN_VALUE, -1, 0, Integer.MAX_VALUE, large, -5};
    LongField whole = table.newLong();
    IntField neighbour = table.newInt();
    table.ensure(values.length);
    for (int object = 0; object < values.length; object++) {
      neighbour.set(object, object);
      whole.set(object, values[object]);
    }
    assertArrayEquals(values, IntStream.range(0, values.length).mapToLong(whole::get).toArray());
    assertArrayEquals(
        IntStream.range(0, values.length).toArray(),
        IntStream.range(0, values.length).map(neighbour::get).toArray());
    whole.set(4, 3);
    assertEquals(3, whole.get(4));
  }

  @Test
  void aSumMayOutgrowAnInt() {
    LongField whole = table.newLong();
    table.ensure(1);
    whole.set(0, Integer.MAX_VALUE);
    whole.add(0, 1);
    assertEquals(2_147_483_648L, whole.get(0));
  }
}
