package org.castella.engine.mechanics.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Against EJML's dense routines. */
class FactorisationTest {
    private static final int SIZE = 60;

    /** Random springs between unknowns, and from each to the ground. */
    private static DMatrixRMaj springs(Random random, double least) {
        DMatrixRMaj dense = new DMatrixRMaj(SIZE, SIZE);
        for (int n = 0; n < 2 * SIZE; n++) {
            int i = random.nextInt(SIZE);
            int j = random.nextInt(SIZE);
            double k = least + random.nextDouble();
            dense.add(i, i, k);
            dense.add(j, j, k);
            dense.add(i, j, -k);
            dense.add(j, i, -k);
            dense.add(n / 2, n / 2, k / 100);
        }
        return dense;
    }

    private static SparseFactorisation factorise(DMatrixRMaj dense) {
        SymmetricMatrix matrix = new SymmetricMatrix(SIZE);
        for (int i = 0; i < SIZE; i++) {
            for (int j = i; j < SIZE; j++) {
                matrix.add(i, j, dense.get(i, j));
            }
        }
        return new SparseFactorisation(
                matrix, IntStream.range(0, SIZE).map(i -> i / 2).toArray());
    }

    private static double[] times(DMatrixRMaj dense, double[] x) {
        return CommonOps_DDRM.mult(dense, new DMatrixRMaj(x), null).data;
    }

    private static DMatrixRMaj sum(DMatrixRMaj k, double alpha, DMatrixRMaj g) {
        return CommonOps_DDRM.add(k, alpha, g, null);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5})
    void solvesAndFindsTheLeastRoot(int seed) {
        Random random = new Random(seed);
        DMatrixRMaj k = springs(random, 0.1);
        DMatrixRMaj g = springs(random, -0.5);
        double[] load = random.doubles(SIZE).toArray();
        assertThat(times(k, factorise(k).solve(load))).containsExactly(load, within(1e-10));

        DMatrixRMaj ratio = new DMatrixRMaj(SIZE, SIZE);
        CommonOps_DDRM.solve(k, g, ratio);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(SIZE, false);
        eigen.decompose(ratio);
        double expected = -1
                / IntStream.range(0, SIZE)
                        .mapToDouble(i -> eigen.getEigenvalue(i).real)
                        .min()
                        .orElseThrow();
        assertThat(new StabilityEquations(factorise(k), x -> times(g, x), alpha -> factorise(sum(k, alpha, g)))
                        .leastRoot()
                        .factor())
                .isCloseTo(expected, withinPercentage(1e-5));

        CommonOps_DDRM.scale(0.9 * expected, g);
        double[] solved = new StabilityEquations(factorise(k), x -> times(g, x), alpha -> factorise(sum(k, alpha, g)))
                .solve(load, 1e-10)
                .orElseThrow();
        assertThat(times(sum(k, 1, g), solved)).containsExactly(load, within(1e-6));
        CommonOps_DDRM.scale(2, g);
        assertThat(new StabilityEquations(factorise(k), x -> times(g, x), alpha -> factorise(sum(k, alpha, g)))
                        .solve(load, 1e-10))
                .isEmpty();
    }

    @Test
    void aSpreadOfStiffTiesIsSolvedThroughTheFactorOfTheSum() {
        int size = 400;
        double[] g = IntStream.range(0, size)
                .mapToDouble(i -> i == 7 ? -0.25 : Math.pow(1.04, i) / 10)
                .toArray();
        AtomicInteger factorised = new AtomicInteger(-1);
        DoubleFunction<SparseFactorisation> sum = alpha -> {
            factorised.incrementAndGet();
            SymmetricMatrix matrix = new SymmetricMatrix(size);
            IntStream.range(0, size).forEach(i -> matrix.add(i, i, 1 + alpha * g[i]));
            return new SparseFactorisation(matrix, IntStream.range(0, size).toArray());
        };
        StabilityEquations pencil = new StabilityEquations(
                sum.apply(0),
                x -> IntStream.range(0, size).mapToDouble(i -> g[i] * x[i]).toArray(),
                sum);
        assertThat(pencil.leastRoot().factor()).isCloseTo(4, within(1e-6));
        assertThat(pencil.solve(DoubleStream.generate(() -> 1).limit(size).toArray(), 1e-10)
                        .orElseThrow()[7])
                .isCloseTo(4.0 / 3, within(1e-9));
        assertThat(factorised).hasValue(2);
    }

    @Test
    void aShuffledGridFillsLessThanItsBestBand() {
        int side = 40;
        List<Integer> names =
                new ArrayList<>(IntStream.range(0, side * side).boxed().toList());
        Collections.shuffle(names, new Random(1));
        SymmetricMatrix matrix = new SymmetricMatrix(names.size());
        for (int i = 0; i < names.size(); i++) {
            matrix.add(names.get(i), names.get(i), 4);
            if (i % side > 0) {
                matrix.add(names.get(i), names.get(i - 1), -1);
            }
            if (i >= side) {
                matrix.add(names.get(i), names.get(i - side), -1);
            }
        }
        assertThat(new SparseFactorisation(
                                matrix, IntStream.range(0, names.size()).toArray())
                        .fill())
                .isLessThan(side * side * side / 2);
    }
}
