package org.cachewright.policies.sieve;

import org.cachewright.api.policy.CacheView;
import org.cachewright.api.policy.QueuePolicy;
import org.cachewright.api.state.IntField;

/** SIEVE (Zhang et al.): a hand moves from old to new, clearing marks until it finds none. */
public final class Sieve extends QueuePolicy {
  /**
   * 1 if an object was visited, else 0. A taken victim keeps here the object that was behind it.
   */
  private final IntField marks;

  private int hand = NONE;

  public Sieve(CacheView cache) {
    super(cache);
    marks = cache.objects().newInt();
  }

  @Override
  public void onHit(int object) {
    marks.set(object, 1);
  }

  @Override
  public void onInsert(int object) {
    marks.set(object, 0);
    queue.addLast(object);
  }

  @Override
  public int takeVictim(int incoming) {
    int victim = hand == NONE ? queue.first() : hand;
    while (marks.get(victim) == 1) {
      marks.set(victim, 0);
      int next = queue.after(victim);
      victim = next == NONE ? queue.first() : next;
    }
    hand = queue.after(victim);
    marks.set(victim, hand);
    queue.remove(victim);
    return victim;
  }

  @Override
  public void spare(int victim) {
    queue.addBefore(marks.get(victim), victim);
    marks.set(victim, 0);
    hand = victim;
  }

  @Override
  public void onRemove(int object) {
    if (object == hand) {
      hand = queue.after(object);
    }
    queue.remove(object);
  }
}
