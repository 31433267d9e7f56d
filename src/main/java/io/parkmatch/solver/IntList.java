package io.parkmatch.solver;

import java.util.Arrays;

/** A growing list of ints, unboxed. */
final class IntList {
    private int[] items = new int[16];
    private int size;

    int size() {
        return size;
    }

    int get(int index) {
        return items[index];
    }

    void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    /** Removes an item by putting the last one in its place. */
    int swapOut(int index) {
        int item = items[index];
        items[index] = items[--size];
        return item;
    }

    void clear() {
        size = 0;
    }
}
