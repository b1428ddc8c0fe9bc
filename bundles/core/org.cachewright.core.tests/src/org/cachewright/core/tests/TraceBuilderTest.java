package org.cachewright.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.cachewright.api.trace.Attribute;
import org.cachewright.api.trace.Cursor;
import org.cachewright.api.trace.Trace;
import org.cachewright.api.trace.TraceBuilder;
import org.cachewright.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A built trace gives back what was put in, across chunks and column widths. */
class TraceBuilderTest {
  private final TraceBuilder builder = Fixtures.environment(1).newTrace();

  @ParameterizedTest
  @ValueSource(longs = {1, 60_000, 1L << 30, 1L << 40})
  void keepsEveryRequestOfALongTrace(long maxSize) {
    int length = 140_000;
    Random random = new Random(maxSize);
    long[] sizes = random.longs(length, 1, maxSize + 1).toArray();
    String[] keys =
        random.ints(length, 0, 30_000).mapToObj(key -> "/päge/" + key).toArray(String[]::new);
    for (int index = 0; index < length; index++) {
      builder.set(Attribute.TIME, index / 4.0);
      builder.request(keys[index], sizes[index]);
    }
    Trace trace = builder.build();
    Cursor cursor = trace.cursor();
    for (int index = 0; index < length; index++) {
      assertTrue(cursor.next());
      assertEquals(keys[index], trace.key(cursor.object()));
      assertEquals(sizes[index], cursor.size());
      assertEquals(index / 4.0, cursor.get(Attribute.TIME));
    }
    assertFalse(cursor.next());
    assertEquals(Stream.of(keys).distinct().count(), trace.objectCount());
  }

  /** A step of 2^32 gives ids that differ only in their upper halves. */
  @ParameterizedTest
  @CsvSource({"1, 0", "4294967296, 0", "-7046029254386353131, 0", "1, 0.001", "-1, 0.6"})
  void numbersObjectsByFirstAppearance(long step, double shareOfTexts) {
    Random random = new Random(step);
    Map<String, Integer> numbers = new HashMap<>();
    List<String> keys = new ArrayList<>();
    long footprint = 0;
    while (keys.size() < 140_000) {
      long id = random.nextInt(1 + random.nextInt(50_000)) * step;
      long size = random.nextInt(1, 1000);
      boolean isText = random.nextDouble() < shareOfTexts;
      String key = (isText ? "/" : "") + Long.toUnsignedString(id);
      if (isText) {
        builder.request(key, size);
      } else {
        builder.request(id, size);
      }
      keys.add(key);
      footprint += numbers.putIfAbsent(key, numbers.size()) == null ? size : 0;
    }
    Trace trace = builder.build();
    Cursor cursor = trace.cursor();
    for (String key : keys) {
      assertTrue(cursor.next());
      assertEquals(numbers.get(key), cursor.object());
      assertEquals(key, trace.key(cursor.object()));
    }
    assertFalse(cursor.next());
    assertEquals(numbers.size(), trace.objectCount());
    assertEquals(footprint, trace.footprint());
  }

  @Test
  void footprintSumsFirstSizesAndSizeZeroIsNoRequest() {
    Trace trace = Fixtures.trace("a:5 b:0 a:9 c:2");
    assertEquals(3, trace.requestCount());
    assertEquals(7, trace.footprint());
    assertEquals(2, trace.withUnitSizes().footprint());
  }

  @Test
  void knowsTheFuture() {
    Cursor cursor = Fixtures.trace("a b a a").cursor();
    List<Double> seen = new ArrayList<>();
    while (cursor.next()) {
      seen.add(cursor.get(Attribute.NEXT_REQUEST));
      seen.add(cursor.get(Attribute.TOTAL_REQUESTS));
    }
    double never = Double.POSITIVE_INFINITY;
    assertEquals(List.of(3.0, 3.0, never, 1.0, 4.0, 3.0, never, 3.0), seen);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Infinity Infinity",
        "7 Infinity 7",
        "-3 Infinity 2147483644",
        "-3 Infinity 2147483645",
        "-Infinity 1 Infinity",
        "Infinity 0.5",
        "1e300 Infinity 1"
      })
  void keepsInfiniteValuesAmongOthers(String text) {
    List<Double> given = Stream.of(text.split(" ")).map(Double::valueOf).toList();
    for (double value : given) {
      builder.set(Attribute.EXPIRES, value);
      builder.request(1, 1);
    }
    List<Double> seen = new ArrayList<>();
    for (Cursor cursor = builder.build().cursor(); cursor.next(); ) {
      seen.add(cursor.get(Attribute.EXPIRES));
    }
    assertEquals(given, seen);
  }

  @Test
  void hasAnAttributeOnlyIfEveryRequestDoes() {
    builder.set(Attribute.LATENCY, 1);
    builder.request(1, 1);
    builder.request(2, 1);
    assertFalse(builder.build().has(Attribute.LATENCY));
  }
}
