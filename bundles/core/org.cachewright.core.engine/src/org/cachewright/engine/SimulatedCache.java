package org.cachewright.engine;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.cachewright.api.policy.Admission;
import org.cachewright.api.policy.Cache;
import org.cachewright.api.policy.Counts;
import org.cachewright.api.policy.Policy;
import org.cachewright.api.policy.Victims;
import org.cachewright.api.trace.Attribute;
import org.cachewright.api.trace.Cursor;
import org.cachewright.api.trace.TraceBuilder;
import org.cachewright.engine.trace.ColumnCursor;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The request loop. {@link Caches} loads a copy of this class for each policy class, so that the
 * JIT compiler sees one policy at each call site however many have run. For that reason it has no
 * nested classes and no lambdas, which would belong to the original.
 */
final class SimulatedCache implements Cache, Victims {
  /** How many requests' rows are fetched from memory together, ahead of serving them. */
  private static final int LOOKAHEAD = 128;

  private final Residency state;
  private final RequestContext context;
  private final Policy policy;
  private final @Nullable Admission admission;

  /** False for a nested cache, whose parent advances the clock and records attributes. */
  private final boolean isOutermost;

  private boolean refetchesModified;
  private long requests;
  private long hits;
  private long bytes;
  private long hitBytes;
  private long bytesWritten;
  private double latency;
  private double hitLatency;

  // The victims taken for the incoming object, and how many of them the asker has seen.
  private int[] taken = new int[16];
  private int takenCount;
  private long takenBytes;
  private int shown;
  private int incoming;
  private long incomingSize;

  SimulatedCache(
      Residency state, Policy policy, @Nullable Admission admission, boolean isOutermost) {
    this.state = state;
    this.context = state.context;
    this.policy = policy;
    this.admission = admission;
    this.isOutermost = isOutermost;
  }

  @Override
  public long replay(Cursor cursor, long limit) {
    ColumnCursor request = (ColumnCursor) cursor;
    long[] sizes = new long[LOOKAHEAD];
    long served = 0;
    try {
      while (served < limit && request.atHand() > 0) {
        int count = (int) Math.min(Math.min(request.atHand(), LOOKAHEAD), limit - served);
        request.fetchAhead(count, context.objects);
        if (isPlain()) {
          servePlainly(request, count, sizes);
        } else {
          serveNext(request, count);
        }
        served += count;
      }
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      throw state.blame(e);
    }
    return served;
  }

  private boolean isPlain() {
    return isOutermost && admission == null && !refetchesModified && !context.followsAttributes();
  }

  /** What {@link #serveNext} comes to when no option is on. */
  private void servePlainly(ColumnCursor request, int count, long[] sizes) {
    int[] objects = request.objects();
    int first = request.skip(count, sizes);
    for (int index = 0; index < count; index++) {
      int object = objects[first + index];
      long size = sizes[index];
      context.now++;
      bytes += size;
      if (state.contains(object)) {
        hits++;
        hitBytes += size;
        policy.onHit(object);
      } else {
        state.announce(object, size);
        policy.onMiss(object);
        offer(object, size);
      }
    }
    requests += count;
  }

  private void serveNext(ColumnCursor request, int count) {
    for (int left = count; left > 0; left--) {
      request.advance();
      context.load(request);
      int object = request.object();
      long size = request.size();
      if (!serve(object, size)) {
        offer(object, size);
      }
    }
  }

  @Override
  public boolean request(int object, long size) {
    boolean isHit = lookup(object, size);
    if (!isHit) {
      store(object, size);
    }
    return isHit;
  }

  @Override
  public boolean lookup(int object, long size) {
    prepare(object, size);
    try {
      return serve(object, size);
    } catch (RuntimeException e) {
      throw state.blame(e);
    }
  }

  @Override
  public boolean store(int object, long size) {
    prepare(object, size);
    if (state.contains(object)) {
      return true;
    }
    if (isOutermost) {
      context.record(object);
    }
    state.announce(object, size);
    try {
      offer(object, size);
    } catch (RuntimeException e) {
      throw state.blame(e);
    }
    return state.contains(object);
  }

  private void prepare(int object, long size) {
    if (size < 1 || size > TraceBuilder.MAX_SIZE) {
      throw new IllegalArgumentException("the size of object " + object + " is " + size);
    }
    context.objects.ensure(object + 1);
  }

  private boolean serve(int object, long size) {
    if (isOutermost) {
      context.now++;
      context.record(object);
    }
    requests++;
    bytes += size;
    boolean isHit = state.contains(object);
    if (isHit && refetchesModified && state.size(object) != size) {
      isHit = !remove(object);
    }
    if (!isHit) {
      state.announce(object, size);
    }
    if (context.hasLatency) {
      latency += context.get(Attribute.LATENCY);
      hitLatency += isHit ? context.get(Attribute.LATENCY) : 0;
    }
    Admission filter = admission;
    if (filter != null) {
      filter.onRequest(object);
    }
    if (isHit) {
      hits++;
      hitBytes += size;
      policy.onHit(object);
    } else {
      policy.onMiss(object);
    }
    return isHit;
  }

  private void offer(int object, long size) {
    if (size > state.capacity) {
      return;
    }
    expect(object, size);
    Admission filter = admission;
    boolean isAdmitted = filter == null || filter.admit(object, this);
    shown = 0;
    if (!isAdmitted || !policy.admit(object, this)) {
      spareTaken();
      return;
    }
    if (takenCount > 0) {
      evictUntilFit();
    }
    policy.makeRoom(object);
    evictUntilFit();
    state.insert(object, size);
    bytesWritten += size;
    policy.onInsert(object);
  }

  private void expect(int object, long size) {
    incoming = object;
    incomingSize = size;
    shown = 0;
  }

  @Override
  public int next() {
    return shown < takenCount || takeIfNeeded() ? taken[shown++] : Policy.NONE;
  }

  private boolean takeIfNeeded() {
    if (state.used() - takenBytes <= state.capacity - incomingSize) {
      return false;
    }
    int victim = policy.takeVictim(incoming);
    takenBytes += state.take(victim);
    if (takenCount == taken.length) {
      taken = Arrays.copyOf(taken, takenCount * 2);
    }
    taken[takenCount++] = victim;
    return true;
  }

  private void takeAllNeeded() {
    boolean mayNeedMore = true;
    while (mayNeedMore) {
      mayNeedMore = takeIfNeeded();
    }
  }

  private void evictUntilFit() {
    takeAllNeeded();
    for (int index = 0; index < takenCount; index++) {
      state.evict(taken[index]);
    }
    for (int index = 0; index < takenCount; index++) {
      policy.onEvict(taken[index]);
    }
    takenCount = 0;
    takenBytes = 0;
  }

  private void spareTaken() {
    while (takenCount > 0) {
      int victim = taken[--takenCount];
      state.spare(victim);
      policy.spare(victim);
    }
    takenBytes = 0;
  }

  @Override
  public int[] victimsFor(int object, long size) {
    prepare(object, size);
    if (size > state.capacity || state.contains(object)) {
      return new int[0];
    }
    state.announce(object, size);
    expect(object, size);
    takeAllNeeded();
    int[] victims = Arrays.copyOf(taken, takenCount);
    spareTaken();
    return victims;
  }

  @Override
  public void resize(long capacity) {
    state.capacity = Caches.requireCapacity(capacity);
    expect(Policy.NONE, 0);
    evictUntilFit();
  }

  @Override
  public boolean remove(int object) {
    boolean wasCached = contains(object);
    if (wasCached) {
      state.remove(object);
      policy.onRemove(object);
    }
    return wasCached;
  }

  @Override
  public void set(Attribute attribute, double value) {
    context.set(attribute, value);
  }

  @Override
  public void refetchModified() {
    refetchesModified = true;
  }

  @Override
  public void onEviction(IntConsumer listener) {
    IntConsumer earlier = state.evictionListener;
    state.evictionListener = earlier == null ? listener : earlier.andThen(listener);
  }

  @Override
  public boolean contains(int object) {
    return context.objects.covers(object) && state.contains(object);
  }

  @Override
  public long size(int object) {
    return state.size(object);
  }

  @Override
  public double score(int object) {
    return policy.score(object);
  }

  @Override
  public long capacity() {
    return state.capacity;
  }

  @Override
  public long used() {
    return state.used();
  }

  @Override
  public int count() {
    return state.count();
  }

  @Override
  public Counts counts() {
    return new CacheCounts(
        requests, hits, bytes, hitBytes, state.evictions, bytesWritten, latency, hitLatency);
  }
}
