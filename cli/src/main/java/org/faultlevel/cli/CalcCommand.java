package org.faultlevel.cli;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.faultlevel.cli.OutputOptions.Format;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.iec60909.FaultLocation;
import org.faultlevel.iec60909.Options;
import org.faultlevel.io.GridFile;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "calc",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Calculate the short-circuit currents at every bus, or inside the grid.",
        footer = {
            "",
            "Examples:",
            "  faultlevel calc grid.json --fault all --case both -o results.xlsx",
            "  faultlevel calc grid.json --table branches --bus B7 --fault 1ph"
        })
final class CalcCommand implements Callable<Integer> {
    enum Kind {
        BUSES,
        BRANCHES,
        SOURCES,
        VOLTAGES
    }

    @Mixin
    final GridOptions input = new GridOptions();

    @Mixin
    final LocationOptions locations = new LocationOptions();

    @Mixin
    final CalculationOptions settings = new CalculationOptions();

    @Mixin
    final OutputOptions output = new OutputOptions();

    @Option(
            names = "--table",
            paramLabel = "TABLE",
            order = 30,
            description = "buses (default); or for each fault the branches, sources or voltages.")
    Kind kind = Kind.BUSES;

    @Option(
            names = "--timings",
            order = 50,
            description = "Print the seconds spent reading, calculating and writing on standard error.")
    boolean timings;

    private final Workbench workbench;

    CalcCommand(Workbench workbench) {
        this.workbench = workbench;
    }

    @Override
    public Integer call() throws IOException {
        long started = System.nanoTime();
        GridFile file = input.read(workbench);
        long read = System.nanoTime();
        Format format = output.check(workbench);
        Grid grid = input.grid(file);
        workbench.progress().stage("Calculating");
        Calculation calculation = workbench.calculator().prepare(grid, settings.over(Options.defaults(), grid));
        Iterable<Table> pages = calculate(calculation);
        long calculated = System.nanoTime();
        if (format == Format.HTML) {
            writeReport(file, calculation, pages);
        } else {
            output.write(workbench, pages, () -> input.about(file, calculation.options()));
        }
        if (file.overlaid().rowCount() > 0 && (format == Format.TABLE || format == Format.CSV)) {
            workbench.tell("note: " + file.overlaid().rowCount()
                    + " values came from an overlay; json, xlsx and html results list them.");
        }
        if (timings) {
            workbench.tell("timings read=" + seconds(read - started) + " calculate=" + seconds(calculated - read)
                    + " write=" + seconds(System.nanoTime() - calculated));
        }
        return Cli.DONE;
    }

    private void writeReport(GridFile file, Calculation calculation, Iterable<Table> pages) throws IOException {
        ReportBuilder report = new ReportBuilder(workbench, input, file, calculation).onlyOf("calc");
        if (kind != Kind.BUSES) {
            report.pages(kind.name().toLowerCase(Locale.ROOT), pages).warnings(calculation.problemsByPhase());
        }
        report.results(List.of(calculation), locations.isEmpty() ? List.of() : locations.in(calculation.grid()));
        output.write(workbench, report.page());
    }

    private static String seconds(long nanoseconds) {
        return BigDecimal.valueOf(nanoseconds / 1_000_000, 3).toPlainString();
    }

    private Iterable<Table> calculate(Calculation calculation) {
        boolean allBuses = kind == Kind.BUSES && locations.isEmpty();
        List<FaultLocation> faults = allBuses ? List.of() : locations.in(calculation.grid());
        List<Problem> problems =
                new ArrayList<>(kind == Kind.BUSES ? calculation.problems() : calculation.problemsByPhase());
        problems.addAll(calculation.problemsOf(faults));
        workbench.requireNoErrors(problems);
        workbench.progress().stage("Calculating");
        Options options = calculation.options();
        long pageCount =
                (long) faults.size() * options.faults().size() * options.cases().size();
        return switch (kind) {
            case BUSES -> List.of((allBuses ? calculation.buses() : calculation.at(faults)).table());
            case BRANCHES -> counted(calculation.branches(faults), pageCount);
            case SOURCES -> counted(calculation.sources(faults), pageCount);
            case VOLTAGES -> counted(calculation.voltages(faults), pageCount);
        };
    }

    private Iterable<Table> counted(Iterable<Table> pages, long pageCount) {
        return () -> new Iterator<>() {
            private final Iterator<Table> source = pages.iterator();
            private long done;

            @Override
            public boolean hasNext() {
                return source.hasNext();
            }

            @Override
            public Table next() {
                workbench.progress().update(done++, pageCount);
                return source.next();
            }
        };
    }
}
