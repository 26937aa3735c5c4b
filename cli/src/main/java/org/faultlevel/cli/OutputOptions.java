package org.faultlevel.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Supplier;
import org.faultlevel.io.OutputFiles;
import org.faultlevel.io.TableFormat;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Table;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a result table goes, and in what form. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 40,
            description = "table (default), csv, json or xlsx; with -o, by default the file's ending.")
    @Nullable
    TableFormat format;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            order = 41,
            description = "Write to this file instead of standard output.")
    @Nullable
    Path file;

    /** Returns the format, and refuses an output that could not be written, before any work is done for it. */
    TableFormat check(Workbench workbench) {
        if (file != null) {
            OutputFiles.check(file, workbench.inputs());
        }
        TableFormat chosen = format != null || file == null
                ? format
                : TableFormat.ofEnding(file)
                        .orElseThrow(() -> new InvalidInputException(Problem.error(
                                        "the ending of \"{}\" names no format. Use .txt, .csv, .json or .xlsx, or give --format.",
                                        String.valueOf(file))
                                .about("option", "", "output")));
        if (chosen == TableFormat.XLSX && file == null && Progress.isTerminal()) {
            throw new InvalidInputException(
                    Problem.error("a workbook cannot be shown on a terminal. Give -o FILE.xlsx.")
                            .about("option", "", "format"));
        }
        return chosen == null ? TableFormat.TABLE : chosen;
    }

    /** Writes the pages; {@code about} is only called for the formats that record it. */
    void write(Workbench workbench, Iterable<Table> pages, Supplier<Map<String, String>> about) throws IOException {
        TableFormat chosen = check(workbench);
        Map<String, String> notes = chosen == TableFormat.CSV || chosen == TableFormat.TABLE ? Map.of() : about.get();
        if (file == null) {
            workbench.progress().pause();
            chosen.write(pages, notes, workbench.out());
        } else {
            workbench.progress().stage("Writing " + file.getFileName());
            OutputFiles.write(file, workbench.inputs(), out -> chosen.write(pages, notes, out));
        }
    }
}
