package org.cachewright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.cachewright.api.state.ObjectQueue;
import org.cachewright.api.state.ObjectTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The queue against the JDK's list. */
class ObjectQueueTest {
  private static final int NONE = -1;

  private final ObjectTable table = new ObjectTable();
  private final ObjectQueue queue = new ObjectQueue(table);

  @ParameterizedTest
  @CsvSource({"1, 2", "2, 20", "3, 90", "4, 200", "5, 700"})
  void siblingsBehaveLikeLists(long seed, int objects) {
    table.ensure(objects);
    List<ObjectQueue> queues = List.of(queue, queue.sibling());
    List<List<Integer>> models = List.of(new ArrayList<>(), new ArrayList<>());
    Random random = new Random(seed);
    for (int step = 0; step < 40_000; step++) {
      int object = random.nextInt(objects);
      int home = models.get(0).contains(object) ? 0 : 1;
      if (models.get(home).contains(object)) {
        disturb(queues.get(home), models.get(home), object, random);
      } else {
        home = random.nextInt(5) / 4;
        add(queues.get(home), models.get(home), object, random);
      }
      // Looking trims the ends, so it must be rare enough to let holes gather.
      if (random.nextInt(objects) == 0) {
        assertHolds(models.get(home), queues.get(home));
      }
    }
  }

  @Test
  void aLongGapCanBeCrossedOverAndOver() {
    int objects = 5000;
    table.ensure(objects);
    IntStream.range(0, objects).forEach(queue::addLast);
    IntStream.range(2, objects - 1).forEach(queue::remove);
    for (int walk = 0; walk < 3; walk++) {
      assertHolds(List.of(0, 1, objects - 1), queue);
    }
  }

  @Test
  void anObjectGoesIntoTheMiddleOfAFullRing() {
    table.ensure(200);
    List<Integer> model = new ArrayList<>();
    for (int object = 0; object < 200; object++) {
      queue.addBefore(model.isEmpty() ? NONE : model.get(model.size() / 2), object);
      model.add(model.size() / 2, object);
      assertHolds(model, queue);
    }
  }

  @Test
  void anEmptyQueueHasNoEnds() {
    assertEquals(
        List.of(NONE, NONE, NONE), List.of(queue.first(), queue.last(), queue.removeFirst()));
  }

  private static void add(ObjectQueue queue, List<Integer> model, int object, Random random) {
    int index = random.nextInt(model.size() + 1);
    switch (random.nextInt(4)) {
      case 0 -> {
        queue.addFirst(object);
        model.add(0, object);
      }
      case 1 -> {
        queue.addAfter(index == 0 ? NONE : model.get(index - 1), object);
        model.add(index, object);
      }
      case 2 -> {
        queue.addBefore(index == model.size() ? NONE : model.get(index), object);
        model.add(index, object);
      }
      default -> {
        queue.addLast(object);
        model.add(object);
      }
    }
  }

  private static void disturb(ObjectQueue queue, List<Integer> model, int member, Random random) {
    switch (random.nextInt(12)) {
      case 0 -> assertEquals(model.remove(0), queue.removeFirst());
      case 1 -> {
        queue.remove(member);
        model.remove(Integer.valueOf(member));
      }
      default -> {
        queue.moveToLast(member);
        model.remove(Integer.valueOf(member));
        model.add(member);
      }
    }
  }

  private static void assertHolds(List<Integer> model, ObjectQueue queue) {
    assertEquals(model.size(), queue.size());
    assertEquals(
        model,
        IntStream.iterate(queue.first(), member -> member != NONE, queue::after).boxed().toList());
    List<Integer> backwards = new ArrayList<>();
    IntStream.iterate(queue.last(), member -> member != NONE, queue::before)
        .forEach(backwards::add);
    Collections.reverse(backwards);
    assertEquals(model, backwards);
  }
}
