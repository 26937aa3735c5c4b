package org.faultlevel.io;

/** One row of a sheet or of a CSV file. */
interface Cells {
    /** How a cell holds its value. */
    enum Kind {
        /** Whatever was typed. */
        TEXT,
        /** A plain number. */
        NUMBER,
        /** A number that is shown a hundred times larger, with a percent sign. */
        PERCENT,
        /** A number that is shown as a date or a time. */
        DATE,
        /** The result of a formula that failed, such as #DIV/0!. */
        ERROR,
        /** A formula that was saved without its result; the text is the formula. */
        UNCALCULATED
    }

    /** Takes the rows of one sheet or file. */
    interface Sink {
        /** Takes the row on this line, and returns false if no more are wanted. */
        boolean accept(int line, Cells cells);

        void finish();
    }

    int count();

    /** Returns the text, or the number as Java parses it; empty for an empty cell. */
    String text(int column);

    default Kind kind(int column) {
        return Kind.TEXT;
    }

    /** Returns the text without stray spaces, also for a column past the row's end. */
    default String trimmed(int column) {
        return column < count() ? Spelling.trim(text(column)) : "";
    }

    /** Returns how many cells are not blank. */
    default int filled() {
        int filled = 0;
        for (int column = 0; column < count(); column++) {
            filled += trimmed(column).isEmpty() ? 0 : 1;
        }
        return filled;
    }
}
