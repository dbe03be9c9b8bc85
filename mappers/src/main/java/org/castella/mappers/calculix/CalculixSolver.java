package org.castella.mappers.calculix;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.castella.engine.model.structure.Vector3;
import org.castella.engine.tasks.verify.ElasticMode;
import org.castella.engine.tasks.verify.FeSolver;
import org.castella.engine.tasks.verify.LoadStep;
import org.castella.engine.tasks.verify.SolidModel;
import org.castella.exchange.calculix.Ccx;
import org.castella.exchange.calculix.Deck;
import org.castella.exchange.calculix.ResultBlock;

/** Solves the solid model of one member with CalculiX. The time limit covers all its jobs together. */
public final class CalculixSolver implements FeSolver, AutoCloseable {
    /** CalculiX finds the buckling factors nearest to 1 and can miss lower ones, so the load is scaled down by this. */
    private static final double BUCKLING_LOAD = 0.01;

    private final Ccx ccx;
    private final String title;
    private final Duration limit;
    private final long start = System.nanoTime();
    private final Map<String, String> decks = new LinkedHashMap<>();

    /** The title heads each deck. */
    public CalculixSolver(Path program, int threads, Duration limit, String title) {
        try {
            ccx = new Ccx(program, threads);
        } catch (IOException e) {
            throw new Failure("no scratch folder can be made: " + e.getMessage());
        } catch (InterruptedException e) {
            throw cancelled();
        }
        this.limit = limit;
        this.title = title;
    }

    @Override
    public Elastic buckle(SolidModel model, int modes, double estimate) {
        double multiple = BUCKLING_LOAD * estimate;
        int nodes = model.mesh().nodes().size();
        List<ResultBlock> blocks = new ArrayList<>();
        Ccx.JobResult run = run(
                decks.isEmpty() ? "buckling" : "local-buckling",
                new DeckWriter(model, title).buckling(modes, multiple),
                blocks::add);
        if (run.end() != Ccx.End.FINISHED) {
            throw new Failure(
                    run.end() == Ccx.End.TIMED_OUT
                            ? "the time limit ran out before the elastic analysis was done"
                            : "CalculiX failed: " + run.complaint());
        }
        List<ResultBlock> shapes =
                blocks.stream().filter(block -> block.name().equals("DISP")).toList();
        Optional<ResultBlock> stresses =
                blocks.stream().filter(block -> block.name().equals("STRESS")).findFirst();
        if (shapes.size() < 2 || stresses.isEmpty()) {
            throw new Failure("CalculiX wrote no results of the elastic analysis");
        }
        LoadStep linear = new LoadStep(
                1,
                vectors(shapes.get(0), nodes, 1 / multiple),
                vonMises(stresses.get(), nodes, 1 / multiple),
                List.of());
        return new Elastic(
                linear,
                shapes.stream()
                        .skip(1)
                        .filter(shape -> shape.time() > 0)
                        .map(shape -> new ElasticMode(shape.time() * multiple, vectors(shape, nodes, 1)))
                        .sorted(Comparator.comparingDouble(ElasticMode::factor))
                        .toList());
    }

    @Override
    public Stop push(SolidModel model, Travel travel, Predicate<LoadStep> listener) {
        DeckWriter writer = new DeckWriter(model, title);
        int nodes = model.mesh().nodes().size();
        Map<String, ResultBlock> increment = new HashMap<>();
        Ccx.JobResult run = run("collapse", writer.collapse(travel), block -> {
            increment.put(block.name(), block);
            ResultBlock moved = increment.get("DISP");
            ResultBlock forces = increment.get("FORC");
            ResultBlock stresses = increment.get("STRESS");
            ResultBlock strains = increment.get("PE");
            if (moved == null || forces == null || stresses == null || strains == null) {
                return true;
            }
            increment.clear();
            return listener.test(new LoadStep(
                    values(forces, writer.controlNode(), 3).get(0) / writer.chainForce(),
                    vectors(moved, nodes, 1),
                    vonMises(stresses, nodes, 1),
                    IntStream.rangeClosed(1, nodes)
                            .mapToObj(node -> values(strains, node, 1).get(0))
                            .toList()));
        });
        return switch (run.end()) {
            case STOPPED -> Stop.ASKED;
            case FINISHED -> Stop.END_OF_TRAVEL;
            case TIMED_OUT -> Stop.TIME_LIMIT;
            case DIVERGED -> Stop.NO_CONVERGENCE;
            case FAILED -> throw new Failure("CalculiX failed: " + run.complaint());
        };
    }

    /** The text of each deck that was run, by the job's name. */
    public Map<String, String> decks() {
        return Collections.unmodifiableMap(decks);
    }

    /** The solver's version; empty until a job has finished. */
    public String version() {
        return ccx.version();
    }

    public Duration processorTime() {
        return ccx.processorTime();
    }

    @Override
    public void close() {
        ccx.close();
    }

    private Ccx.JobResult run(String job, Deck deck, Predicate<ResultBlock> listener) {
        decks.put(job, deck.text());
        try {
            return ccx.run(job, deck, limit.minusNanos(System.nanoTime() - start), listener);
        } catch (IOException e) {
            throw new Failure("CalculiX could not be run: " + e.getMessage());
        } catch (InterruptedException e) {
            throw cancelled();
        }
    }

    private static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException("the analysis was interrupted");
    }

    private static List<Vector3> vectors(ResultBlock block, int nodes, double scale) {
        return IntStream.rangeClosed(1, nodes)
                .mapToObj(node -> values(block, node, 3))
                .map(v -> new Vector3(v.get(0), v.get(1), v.get(2)).times(scale))
                .toList();
    }

    private static List<Double> vonMises(ResultBlock block, int nodes, double scale) {
        return IntStream.rangeClosed(1, nodes)
                .mapToObj(node -> values(block, node, 6))
                .map(s -> {
                    double sum = 0;
                    for (int i = 0; i < 3; i++) {
                        sum += Math.pow(s.get(i) - s.get((i + 1) % 3), 2) / 2 + 3 * Math.pow(s.get(i + 3), 2);
                    }
                    return scale * Math.sqrt(sum);
                })
                .toList();
    }

    private static List<Double> values(ResultBlock block, int node, int count) {
        List<Double> values = block.values().getOrDefault(node, List.of());
        if (values.size() < count) {
            throw new Failure("CalculiX gave no number for " + block.name() + " at node " + node);
        }
        return values;
    }
}
