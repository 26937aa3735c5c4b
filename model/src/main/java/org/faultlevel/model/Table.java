package org.faultlevel.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * An immutable table of results, held by column. A number that is undefined reads as NaN here, and is written as an
 * empty cell. A table too large to hold travels as an {@code Iterable<Table>}: one page or more, with the same columns.
 */
public final class Table {
    private final int rowCount;
    private final List<Column> columns;

    private Table(int rowCount, List<Column> columns) {
        this.rowCount = rowCount;
        this.columns = List.copyOf(columns);
    }

    /** Returns a builder of a table with so many rows. */
    public static Builder builder(int rowCount) {
        return new Builder(rowCount);
    }

    /** Returns the number of rows. */
    public int rowCount() {
        return rowCount;
    }

    /** Returns the columns from left to right. */
    public List<Column> columns() {
        return columns;
    }

    /**
     * Returns the column with this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Column column(String name) {
        for (Column column : columns) {
            if (column.name.equals(name)) {
                return column;
            }
        }
        throw new IllegalArgumentException("no column " + name + " among "
                + columns.stream().map(Column::name).toList());
    }

    /** One column, of text or of numbers. */
    public static final class Column {
        private final String name;
        private final int rowCount;
        private final @Nullable IntFunction<String> texts;
        private final @Nullable IntToDoubleFunction numbers;

        private Column(
                String name, int rowCount, @Nullable IntFunction<String> texts, @Nullable IntToDoubleFunction numbers) {
            this.name = name;
            this.rowCount = rowCount;
            this.texts = texts;
            this.numbers = numbers;
        }

        /** Returns the header, which ends in the unit where there is one. */
        public String name() {
            return name;
        }

        /** Returns true for a column of numbers and false for one of text. */
        public boolean isNumeric() {
            return numbers != null;
        }

        /** Returns a cell of a column of numbers; NaN if it is undefined. */
        public double number(int row) {
            if (numbers == null) {
                throw new IllegalStateException(name + " holds text");
            }
            return numbers.applyAsDouble(Objects.checkIndex(row, rowCount));
        }

        /** Returns a cell of a column of text; an empty string if it is undefined. */
        public String text(int row) {
            if (texts == null) {
                throw new IllegalStateException(name + " holds numbers");
            }
            return texts.apply(Objects.checkIndex(row, rowCount));
        }
    }

    /** Collects columns as views, without copying: what they read must not change afterwards. */
    public static final class Builder {
        private final int rowCount;
        private final List<Column> columns = new ArrayList<>();

        private Builder(int rowCount) {
            this.rowCount = rowCount;
        }

        /** Adds a column of text, given by row. */
        public Builder text(String name, IntFunction<String> cell) {
            return add(new Column(name, rowCount, cell, null));
        }

        /** Adds a column of numbers, given by row; NaN stands for undefined. */
        public Builder numbers(String name, IntToDoubleFunction cell) {
            return add(new Column(name, rowCount, null, cell));
        }

        /** Adds a column of another table that has as many rows. */
        public Builder add(Column column) {
            if (column.rowCount != rowCount || columns.stream().anyMatch(c -> c.name.equals(column.name))) {
                throw new IllegalArgumentException("column " + column.name + " is there already or has another length");
            }
            columns.add(column);
            return this;
        }

        /** Returns the table. */
        public Table build() {
            return new Table(rowCount, columns);
        }
    }
}
