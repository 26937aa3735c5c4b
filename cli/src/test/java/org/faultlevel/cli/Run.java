package org.faultlevel.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/** One run of the command line, in this process. */
record Run(int status, String out, String err) {
    /** The project's root; tests run in the module's folder. */
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    static Run of(Object... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Cli.run(Stream.of(arguments).map(String::valueOf).toArray(String[]::new), out, err, false);
        return new Run(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    static Path example(String name) {
        return ROOT.resolve("examples").resolve(name);
    }

    /** Returns the rows of CSV output, by header. */
    List<Map<String, String>> rows() {
        try {
            return CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(out)).stream()
                    .map(CSVRecord::toMap)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the one row of CSV output that has all the given cells, each written as {@code column=value}. */
    Map<String, String> row(String... cells) {
        List<Map<String, String>> found = rows().stream()
                .filter(row -> Stream.of(cells)
                        .map(cell -> cell.split("=", 2))
                        .allMatch(cell -> cell[1].equals(row.get(cell[0]))))
                .toList();
        assertThat(found).as("rows with %s in%n%s%s", List.of(cells), out, err).hasSize(1);
        return found.get(0);
    }

    double number(String column, String... cells) {
        return Double.parseDouble(row(cells).get(column));
    }
}
