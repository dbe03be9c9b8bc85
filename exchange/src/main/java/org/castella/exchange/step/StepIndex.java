package org.castella.exchange.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Where each record stands in the file, in arrays of primitives: some 40 bytes a record. */
final class StepIndex {
    private long[] ids = new long[1024];
    private int[] starts = new int[1024];
    private int[] lines = new int[1024];
    private int[] types = new int[1024];
    private int count;

    /** A hash table with open addressing. Each slot holds a record's position plus one, or zero when it is free. */
    private int[] slots = new int[4096];

    private final List<String> typeNames = new ArrayList<>();
    private final Map<String, Integer> typeNumbers = new HashMap<>();
    private long highestId;

    int typeNumber(String type) {
        return typeNumbers.computeIfAbsent(type, name -> {
            typeNames.add(name);
            return typeNames.size() - 1;
        });
    }

    /** Keeps a number from being given out again, even that of a damaged record. */
    void reserve(long id) {
        highestId = Math.max(highestId, id);
    }

    /** Adds a record, or returns false when its number is taken. */
    boolean add(long id, int type, int start, int line) {
        int slot = slot(id);
        if (slots[slot] != 0) {
            return false;
        }
        if (count == ids.length) {
            ids = Arrays.copyOf(ids, 2 * count);
            starts = Arrays.copyOf(starts, 2 * count);
            lines = Arrays.copyOf(lines, 2 * count);
            types = Arrays.copyOf(types, 2 * count);
        }
        ids[count] = id;
        starts[count] = start;
        lines[count] = line;
        types[count] = type;
        slots[slot] = ++count;
        if (2 * count > slots.length) {
            slots = new int[2 * slots.length];
            for (int i = 0; i < count; i++) {
                slots[slot(ids[i])] = i + 1;
            }
        }
        return true;
    }

    /** The record's position, or -1. */
    int find(long id) {
        return slots[slot(id)] - 1;
    }

    /** The positions of the records of the wanted types, in the file's order. */
    int[] ofTypes(Predicate<String> wanted) {
        boolean[] chosen = new boolean[typeNames.size()];
        boolean any = false;
        for (int i = 0; i < chosen.length; i++) {
            chosen[i] = wanted.test(typeNames.get(i));
            any |= chosen[i];
        }
        IntStream.Builder found = IntStream.builder();
        for (int i = 0; any && i < count; i++) {
            if (chosen[types[i]]) {
                found.add(i);
            }
        }
        return found.build().toArray();
    }

    int count() {
        return count;
    }

    long highestId() {
        return highestId;
    }

    long id(int position) {
        return ids[position];
    }

    int start(int position) {
        return starts[position];
    }

    int line(int position) {
        return lines[position];
    }

    String type(int position) {
        return typeNames.get(types[position]);
    }

    /** Finds a number's slot. Runs of sixteen numbers stay together, since records are mostly numbered in order. */
    private int slot(long id) {
        int mask = slots.length - 1;
        int slot = ((int) (((id >> 4) * 0x9E3779B97F4A7C15L) >>> 36) << 4 | (int) (id & 15)) & mask;
        while (slots[slot] != 0 && ids[slots[slot] - 1] != id) {
            slot = (slot + 17) & mask;
        }
        return slot;
    }
}
