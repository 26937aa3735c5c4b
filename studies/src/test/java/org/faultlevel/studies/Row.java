package org.faultlevel.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultlevel.model.Table;

/** One row of a result table. */
record Row(Table table, int index) {
    static List<Row> all(Table table) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(index -> new Row(table, index))
                .toList();
    }

    /** Returns the one row whose first column holds the id. */
    static Row of(Table table, String id) {
        return only(all(table).stream()
                .filter(row -> table.columns().get(0).text(row.index).equals(id)));
    }

    static Row check(StudyResult result, String device, String check) {
        return only(all(result.table("checks")).stream()
                .filter(row ->
                        row.text("device").equals(device) && row.text("check").equals(check)));
    }

    private static Row only(Stream<Row> rows) {
        List<Row> found = rows.toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    String text(String column) {
        return table.column(column).text(index);
    }

    double number(String column) {
        return table.column(column).number(index);
    }

    Row has(String column, String expected) {
        assertThat(text(column)).as("%s of %s", column, this).isEqualTo(expected);
        return this;
    }

    Row has(String column, double expected, double tolerance) {
        assertThat(number(column)).as("%s of %s", column, this).isCloseTo(expected, within(tolerance));
        return this;
    }

    @Override
    public String toString() {
        return table.columns().stream()
                .map(column -> column.name() + "=" + (column.isNumeric() ? column.number(index) : column.text(index)))
                .collect(Collectors.joining(", "));
    }
}
