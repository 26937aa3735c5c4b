package org.faultlevel.benchmarks;

import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Options;
import org.faultlevel.iec60909.Quantity;
import org.faultlevel.iec60909.ShortCircuit;
import org.faultlevel.io.GridFiles;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Table;
import org.faultlevel.spi.Case;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From an immutable grid to the finished table: validation, circuits, topology, ordering and all, with nothing kept. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.SECONDS)
public class WarmCalculation {
    static final Options JOB = Options.defaults().withQuantities(Quantity.IP, Quantity.ITH);
    static final Options EVERYTHING =
            Options.defaults().withFaults(FaultType.values()).withCases(Case.values());

    @Param("examples/wind-parks.json")
    public String file = "";

    private final ShortCircuit calculator = ShortCircuit.create();
    private Grid grid = Grid.builder().build();

    @Setup
    public void read() {
        grid = GridFiles.standard().read(Path.of(file)).grid();
    }

    @Benchmark
    public Table job() {
        return calculator.calculate(grid, JOB).table();
    }

    @Benchmark
    public Table everything() {
        return calculator.calculate(grid, EVERYTHING).table();
    }
}
