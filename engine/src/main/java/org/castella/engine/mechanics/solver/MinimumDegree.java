package org.castella.engine.mechanics.solver;

import java.util.Arrays;
import java.util.TreeSet;

/** An order of elimination that keeps the factor sparse: always the group of unknowns with the fewest neighbours next. */
final class MinimumDegree {
    private final int[][] neighbours;
    private final int[] weights;
    private final long[] keys;
    private final TreeSet<Long> waiting = new TreeSet<>();

    private MinimumDegree(SymmetricMatrix matrix, int[] groups) {
        int count = Arrays.stream(groups).max().orElse(-1) + 1;
        weights = new int[count];
        keys = new long[count];
        for (int group : groups) {
            if (group >= 0) {
                weights[group]++;
            }
        }
        neighbours = graph(matrix, groups, count);
        for (int group = 0; group < count; group++) {
            queue(group);
        }
    }

    /**
     * The unknowns in their order of elimination.
     *
     * @param groups for each unknown, a number shared with those of its node; negative to leave it out
     */
    static int[] order(SymmetricMatrix matrix, int[] groups) {
        int[] ranks = new MinimumDegree(matrix, groups).ranks();
        long[] sorted = new long[groups.length];
        int count = 0;
        for (int i = 0; i < groups.length; i++) {
            if (groups[i] >= 0) {
                sorted[count++] = (long) ranks[groups[i]] << 32 | i;
            }
        }
        Arrays.sort(sorted, 0, count);
        int[] order = new int[count];
        Arrays.setAll(order, i -> (int) sorted[i]);
        return order;
    }

    private int[] ranks() {
        int[] ranks = new int[weights.length];
        int next = 0;
        while (!waiting.isEmpty()) {
            int pivot = waiting.first().intValue();
            int[] clique = neighbours[pivot];
            // A neighbour with no neighbours outside the clique goes with the pivot, at no further fill.
            for (int group : clique) {
                waiting.remove(keys[group]);
                neighbours[group] = union(neighbours[group], clique);
            }
            int kept = 0;
            int[] rest = new int[clique.length];
            for (int group : clique) {
                if (neighbours[group].length == clique.length) {
                    ranks[group] = ++next;
                } else {
                    rest[kept++] = group;
                }
            }
            for (int i = 0; i < kept; i++) {
                neighbours[rest[i]] = without(neighbours[rest[i]], ranks);
                queue(rest[i]);
            }
        }
        return ranks;
    }

    private void queue(int group) {
        long degree = -weights[group];
        for (int other : neighbours[group]) {
            degree += weights[other];
        }
        keys[group] = degree << 32 | group;
        waiting.add(keys[group]);
    }

    /** Each group's neighbours, itself among them, ascending. */
    private static int[][] graph(SymmetricMatrix matrix, int[] groups, int count) {
        int[][] graph = new int[count][];
        Arrays.setAll(graph, group -> new int[] {group});
        for (int entry = 0; entry < matrix.count(); entry++) {
            int a = groups[matrix.row(entry)];
            int b = groups[matrix.column(entry)];
            if (a >= 0 && b >= 0 && Arrays.binarySearch(graph[a], b) < 0) {
                graph[a] = union(graph[a], new int[] {b});
                graph[b] = union(graph[b], new int[] {a});
            }
        }
        return graph;
    }

    private static int[] union(int[] a, int[] b) {
        int[] both = new int[a.length + b.length];
        int count = 0;
        for (int i = 0, j = 0; i < a.length || j < b.length; ) {
            int least = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
            both[count++] = least;
            i += i < a.length && a[i] == least ? 1 : 0;
            j += j < b.length && b[j] == least ? 1 : 0;
        }
        return Arrays.copyOf(both, count);
    }

    private static int[] without(int[] groups, int[] ranks) {
        int count = 0;
        for (int group : groups) {
            if (ranks[group] == 0) {
                groups[count++] = group;
            }
        }
        return Arrays.copyOf(groups, count);
    }
}
