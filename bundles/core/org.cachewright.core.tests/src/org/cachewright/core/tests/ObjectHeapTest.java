package org.cachewright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.cachewright.api.state.ObjectHeap;
import org.cachewright.api.state.ObjectTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The heap against a scan of a map from members to ranks, oldest first. */
class ObjectHeapTest {
  private static final int NONE = -1;

  private final ObjectTable table = new ObjectTable();
  private final ObjectHeap heap = new ObjectHeap(table);

  @ParameterizedTest
  @CsvSource({"1, 3, 2", "2, 60, 1", "3, 60, 8", "4, 400, 3", "5, 400, 100000"})
  void theLowestRankComesFirstAndAmongEqualsTheOldest(long seed, int objects, int ranks) {
    Random random = new Random(seed);
    compareWithScans(objects, random, () -> random.nextInt(ranks) - ranks / 2);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void extremeRanksKeepTheirOrderAndBothZerosAreEqual(long seed) {
    double[] magnitudes = {0, Double.MIN_VALUE, 1, Double.MAX_VALUE, Double.POSITIVE_INFINITY};
    Random random = new Random(seed);
    compareWithScans(
        12,
        random,
        () -> magnitudes[random.nextInt(magnitudes.length)] * (random.nextBoolean() ? 1 : -1));
  }

  @Test
  void ranksLoweredManyTimesLeaveEachObjectOnce() {
    table.ensure(10);
    for (int step = 0; step < 1000; step++) {
      heap.put(step % 10, -step);
    }
    assertEquals(
        List.of(9, 8, 7, 6, 5, 4, 3, 2, 1, 0, NONE),
        IntStream.generate(heap::removeFirst).limit(11).boxed().toList());
  }

  private void compareWithScans(int objects, Random random, DoubleSupplier ranks) {
    table.ensure(objects);
    List<ObjectHeap> heaps = List.of(heap, heap.sibling());
    List<Map<Integer, Double>> models = List.of(new LinkedHashMap<>(), new LinkedHashMap<>());
    for (int step = 0; step < 40_000; step++) {
      int object = random.nextInt(objects);
      int home = models.get(0).containsKey(object) ? 0 : 1;
      boolean isMember = models.get(home).containsKey(object);
      assertEquals(isMember, heap.contains(object));
      home = isMember ? home : random.nextInt(2);
      // Stretches without a look at the first let outdated entries gather.
      int operations = step / 2000 % 2 == 0 ? 6 : 3;
      int operation = isMember ? random.nextInt(operations) : 0;
      apply(operation, heaps.get(home), models.get(home), object, ranks.getAsDouble());
      assertEquals(models.get(home).size(), heaps.get(home).size());
    }
  }

  private static void apply(
      int operation, ObjectHeap heap, Map<Integer, Double> model, int object, double rank) {
    switch (operation) {
      case 0 -> {
        model.remove(object);
        model.put(object, rank);
        heap.put(object, rank);
      }
      case 1 -> {
        model.put(object, rank);
        heap.rerank(object, rank);
      }
      case 2 -> {
        model.remove(object);
        heap.remove(object);
      }
      case 3 -> {
        assertEquals(lowest(model), heap.removeFirst());
        heap.restore(lowest(model));
      }
      case 4 -> {
        assertEquals(lowest(model), heap.removeFirst());
        model.remove(lowest(model));
      }
      default -> assertEquals(lowest(model), heap.first());
    }
  }

  private static int lowest(Map<Integer, Double> model) {
    return model.entrySet().stream()
        .reduce((older, newer) -> newer.getValue() < older.getValue() ? newer : older)
        .orElseThrow()
        .getKey();
  }
}
