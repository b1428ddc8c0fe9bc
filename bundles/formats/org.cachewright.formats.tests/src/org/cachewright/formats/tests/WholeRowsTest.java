package org.cachewright.formats.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.random.RandomGenerator;
import org.cachewright.api.trace.Attribute;
import org.cachewright.api.trace.Cursor;
import org.cachewright.api.trace.Trace;
import org.cachewright.engine.StableRandom;
import org.cachewright.traces.LoadedTrace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows of whole numbers have a quicker reader, which quotes around their fields keep out. */
class WholeRowsTest extends Reading {
  private static final List<String> ODD =
      List.of(
          "0",
          "007",
          "",
          "-",
          "1.5",
          " 4",
          "18446744073709551615",
          "999999999999999999",
          "1/",
          "2:",
          "12345678:",
          "3\u00b5");

  @ParameterizedTest
  @ValueSource(strings = {"time,id,size", "size,other,id", "id,time_ms,other", "time,id,size_kb"})
  void readAsTheyDoInQuotes(String header) {
    RandomGenerator random = new StableRandom(5, header);
    StringBuilder plain = new StringBuilder(header + "\n");
    StringBuilder quoted = new StringBuilder(plain);
    for (int row = 0; row < 2000; row++) {
      List<String> fields = new ArrayList<>();
      for (int field = row % 97 == 96 ? 1 : 0; field < 3; field++) {
        boolean isOdd =
            row > 100 && random.nextInt(20) == 0 && !header.split(",")[field].startsWith("time");
        fields.add(isOdd ? ODD.get(random.nextInt(ODD.size())) : "" + (row + random.nextInt(1, 9)));
      }
      plain.append(String.join(",", fields)).append('\n');
      quoted.append('"').append(String.join("\",\"", fields)).append("\"\n");
    }
    LoadedTrace expected = read(quoted.toString());
    LoadedTrace actual = read(plain.toString());
    assertEquals(requests(expected), requests(actual));
    assertEquals(expected.warnings(), actual.warnings());
    if (header.contains("time")) {
      assertEquals(values(expected, Attribute.TIME), values(actual, Attribute.TIME));
    }
  }

  /** The file spans several buffers, and its open last line lies before stale digits. */
  @Test
  void numbersOfEveryLengthReadAsWritten() {
    RandomGenerator random = new StableRandom(6, "lengths");
    List<String> ids = new ArrayList<>();
    List<Long> sizes = new ArrayList<>();
    StringBuilder text = new StringBuilder("size,id");
    for (int row = 0; row < 20_000; row++) {
      ids.add(digits(random, random.nextInt(1, 22)));
      sizes.add(Long.valueOf(digits(random, random.nextInt(1, 11))));
      text.append('\n').append(sizes.get(row)).append(',').append(ids.get(row));
    }
    Trace trace = read(text.toString()).trace();
    assertEquals(ids.size(), trace.requestCount());
    Cursor cursor = trace.cursor();
    for (int row = 0; cursor.next(); row++) {
      assertEquals(ids.get(row), trace.key(cursor.object()));
      assertEquals(sizes.get(row), cursor.size());
    }
  }

  private static String digits(RandomGenerator random, int length) {
    StringBuilder digits = new StringBuilder().append(random.nextInt(1, 10));
    random.ints(length - 1, 0, 10).forEach(digits::append);
    return digits.toString();
  }
}
