package org.cachewright.policies.support;

import java.util.stream.Stream;
import org.cachewright.api.policy.CacheView;
import org.cachewright.api.policy.Policy;
import org.cachewright.api.state.LongField;
import org.cachewright.api.state.ObjectQueue;

/**
 * Queues, numbered from 1, that know their members and the sum of their sizes. An object is in one
 * at most, and keeps the size with which it was added, so a queue may also hold evicted objects.
 */
public final class Segments {
  public static final int NOWHERE = 0;
  private static final int SEGMENT_BITS = 3;

  private final CacheView cache;
  private final ObjectQueue[] queues;
  private final long[] bytes;

  /** An object's size above its segment, in one field to keep rows short. */
  private final LongField labels;

  public Segments(CacheView cache, int count) {
    this.cache = cache;
    ObjectQueue links = new ObjectQueue(cache.objects());
    queues = Stream.generate(links::sibling).limit(count + 1L).toArray(ObjectQueue[]::new);
    bytes = new long[count + 1];
    labels = cache.objects().newLong();
  }

  /** The segment that an object is in, or was taken from. */
  public int of(int object) {
    return (int) labels.get(object) & (1 << SEGMENT_BITS) - 1;
  }

  public long size(int object) {
    return labels.get(object) >>> SEGMENT_BITS;
  }

  public long bytes(int segment) {
    return bytes[segment];
  }

  public boolean isEmpty(int segment) {
    return bytes[segment] == 0;
  }

  public int first(int segment) {
    return queues[segment].first();
  }

  /** Makes an object the last of a segment, wherever it was. It must not be a taken one. */
  public void append(int segment, int object) {
    if (of(object) != NOWHERE) {
      take(object);
    }
    appendTaken(segment, object);
  }

  public void appendTaken(int segment, int object) {
    long size = cache.size(object);
    labels.set(object, size << SEGMENT_BITS | segment);
    queues[segment].addLast(object);
    bytes[segment] += size;
  }

  /** Unlinks an object, which remembers its segment until it is put back, appended or forgotten. */
  public int take(int object) {
    int segment = of(object);
    queues[segment].remove(object);
    bytes[segment] -= size(object);
    return object;
  }

  /** Takes the first of one segment, or if that is empty, of another. */
  public int takeFirst(int segment, int otherwise) {
    return takeFirst(isEmpty(segment) ? otherwise : segment);
  }

  private int takeFirst(int segment) {
    int object = queues[segment].removeFirst();
    bytes[segment] -= size(object);
    return object;
  }

  /** Makes a taken object the first of its segment. */
  public void putBack(int object) {
    putBackAfter(Policy.NONE, object);
  }

  /** The object ahead of this one in its segment. */
  public int before(int object) {
    return queues[of(object)].before(object);
  }

  public void putBackAfter(int ahead, int object) {
    queues[of(object)].addAfter(ahead, object);
    bytes[of(object)] += size(object);
  }

  public void forgetTaken(int object) {
    labels.set(object, NOWHERE);
  }

  public void remove(int object) {
    forgetTaken(take(object));
  }

  /** Forgets a segment's first objects until it is within the limit, or empty. */
  public void trim(int segment, double limit) {
    while (bytes[segment] > limit && !isEmpty(segment)) {
      forgetTaken(takeFirst(segment));
    }
  }

  /** Moves a segment's first objects to the end of another until it is within the limit. */
  public void spill(int segment, double limit, int into) {
    while (bytes[segment] > limit && !isEmpty(segment)) {
      appendTaken(into, takeFirst(segment));
    }
  }
}
