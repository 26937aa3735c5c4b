package org.faultlevel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Options;
import org.faultlevel.io.GridFile;
import org.faultlevel.model.Grid;
import org.faultlevel.spi.Case;
import org.faultlevel.studies.Studies;
import org.faultlevel.studies.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

@Command(
        name = "report",
        sortOptions = false,
        abbreviateSynopsis = true,
        description = "Write the results and the studies as one HTML page that works offline and prints.",
        footer = {
            "",
            "This command's defaults: all the faults and cases that the grid has data for; --k 1.2.",
            "Example:  faultlevel report grid.json --with ratings.xlsx --all-states -o report.html"
        })
final class ReportCommand implements Callable<Integer> {
    @Mixin
    final GridOptions input = new GridOptions();

    @Mixin
    final CalculationOptions settings = new CalculationOptions();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE.html",
            order = 41,
            description = "Write to this file instead of standard output.")
    @Nullable
    Path target;

    private final Workbench workbench;
    private final List<Study> studies;
    private final CommandSpec spec = CommandSpec.forAnnotatedObject(this);

    private ReportCommand(Workbench workbench) {
        this.workbench = workbench;
        studies = ReportStudies.among(Studies.load(workbench.plugins()));
    }

    /** Returns the command, which takes its studies' options too. */
    static CommandSpec declare(Workbench workbench) {
        ReportCommand command = new ReportCommand(workbench);
        command.studies.stream()
                .flatMap(study -> ReportStudies.parametersOf(study).stream())
                .forEach(parameter -> {
                    if (command.spec.findOption(StudyCommand.flagOf(parameter)) == null) {
                        command.spec.addOption(StudyCommand.optionOf(parameter));
                    }
                });
        return command.spec;
    }

    @Override
    public Integer call() throws IOException {
        GridFile file = input.read(workbench);
        OutputOptions output = OutputOptions.page(target, workbench);
        Grid grid = input.grid(file);
        workbench.progress().stage("Calculating");
        Options everything = Options.defaults().withFaults(FaultType.values()).withCases(Case.values());
        Calculation wanted = workbench.calculator().prepare(grid, settings.over(everything, grid));
        Coverage coverage = new Coverage(wanted, settings.faults != null, settings.cases != null);
        List<Calculation> calculations = coverage.calculations();
        ReportBuilder report = new ReportBuilder(workbench, input, file, coverage.whole());
        coverage.gaps().forEach(gap -> report.notAssessed(gap.subject(), gap.reason(), gap.causes()));
        report.results(calculations, List.of());
        CommandLine.ParseResult given = spec.commandLine().getParseResult();
        boolean violated =
                new ReportStudies(workbench, report, calculations, settings.faults != null, given).run(studies);
        workbench.report(report.warnings());
        output.write(workbench, report.page());
        report.notes().forEach(workbench::tell);
        return violated ? Cli.VIOLATION : Cli.DONE;
    }
}
