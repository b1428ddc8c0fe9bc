package org.cachewright.engine.trace;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * Finds the object of a numeric id, by open addressing. Waiting for memory is most of the loading
 * of a large trace, so a slot is four bytes, and many ids can be looked up at once.
 */
final class IdIndex {
  static final int ABSENT = -1;

  private final ObjectKeys keys;
  private final long[] guessedIds;

  /**
   * An object plus one, so that the initial 0 means empty. That is less than the count of slots,
   * and the bits above it repeat those of the hash, which spares most comparisons of ids.
   */
  private int[] slots = new int[64];

  IdIndex(ObjectKeys keys, int batch) {
    this.keys = keys;
    guessedIds = new long[batch];
  }

  /**
   * Gives each id its object if that is in its home slot, as most are, and else {@link #ABSENT}.
   * The loops are short and have no branches, so that many of their loads overlap.
   */
  void guess(long[] ids, int count, int[] objects) {
    findHomes(ids, count, objects);
    readSlots(count, objects);
    keys.copyIds(objects, count, guessedIds);
    confirm(ids, count, objects);
  }

  /** The id's object, which is added to the keys if it is new. */
  int objectOf(long id) {
    if (keys.count() >= slots.length / 2) {
      grow();
    }
    int hash = hash(id);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = slot + 1 & mask) {
      int object = (slots[slot] & mask) - 1;
      if (((slots[slot] ^ hash) & ~mask) == 0 && keys.id(object) == id) {
        return object;
      }
    }
    int object = keys.add(id);
    slots[slot] = hash & ~mask | object + 1;
    return object;
  }

  private static int hash(long id) {
    return (int) HashCommon.mix(id);
  }

  private void findHomes(long[] ids, int count, int[] homes) {
    int mask = slots.length - 1;
    for (int index = 0; index < count; index++) {
      homes[index] = hash(ids[index]) & mask;
    }
  }

  private void readSlots(int count, int[] homesThenObjects) {
    int mask = slots.length - 1;
    for (int index = 0; index < count; index++) {
      homesThenObjects[index] = (slots[homesThenObjects[index]] & mask) - 1;
    }
  }

  private void confirm(long[] ids, int count, int[] objects) {
    for (int index = 0; index < count; index++) {
      long difference = guessedIds[index] ^ ids[index];
      objects[index] |= (int) ((difference | -difference) >> Long.SIZE - 1);
    }
  }

  /** Objects go in by first appearance, which gives the popular ones their home slots. */
  private void grow() {
    slots = new int[4 * Integer.highestOneBit(keys.count())];
    for (int object = 0; object < keys.count(); object++) {
      if (keys.isNumeric(object)) {
        place(object);
      }
    }
  }

  private void place(int object) {
    int hash = hash(keys.id(object));
    int mask = slots.length - 1;
    int slot = hash & mask;
    while (slots[slot] != 0) {
      slot = slot + 1 & mask;
    }
    slots[slot] = hash & ~mask | object + 1;
  }
}
