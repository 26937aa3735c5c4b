package org.faultlevel.model;

import java.util.HashMap;
import java.util.Map;

/** Finds the position of an id. Open addressing on an int array: a boxed map of a million ids is ten times as large. */
final class IdIndex {
    /** Past this many collisions an id goes to a map, which stays fast when many ids share a hash code. */
    private static final int MOST_PROBES = 32;

    private final String[] ids;
    private final int[] slots;
    private final int shift;
    private final Map<String, Integer> crowded = new HashMap<>();

    IdIndex(int count) {
        ids = new String[count];
        slots = new int[Integer.highestOneBit(Math.max(count, 1)) * 4];
        shift = Integer.numberOfLeadingZeros(slots.length) + 1;
    }

    /** Returns false, and keeps the earlier position, if the id is taken. */
    boolean add(String id, int position) {
        ids[position] = id;
        int slot = slotOf(id);
        if (slot < 0) {
            return crowded.putIfAbsent(id, position) == null;
        }
        if (slots[slot] != 0) {
            return false;
        }
        slots[slot] = position + 1;
        return true;
    }

    /** Returns -1 if the id is unknown. */
    int find(String id) {
        int slot = slotOf(id);
        return slot < 0 ? crowded.getOrDefault(id, -1) : slots[slot] - 1;
    }

    private int slotOf(String id) {
        // Fibonacci hashing spreads the consecutive hash codes of numbered ids.
        int slot = (id.hashCode() * 0x9E3779B9) >>> shift;
        for (int probe = 0; probe < MOST_PROBES; probe++) {
            if (slots[slot] == 0 || ids[slots[slot] - 1].equals(id)) {
                return slot;
            }
            slot = (slot + 1) & (slots.length - 1);
        }
        return -1;
    }
}
