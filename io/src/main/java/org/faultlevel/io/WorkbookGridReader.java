package org.faultlevel.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faultlevel.io.internal.CellKind;
import org.faultlevel.io.internal.SheetRow;
import org.faultlevel.io.internal.SheetRows;
import org.faultlevel.io.internal.Workbooks;
import org.faultlevel.model.Problem;

/** Reads a workbook, each sheet named after its table, into a draft. */
final class WorkbookGridReader {
    private static final Pattern CONTINUED = Pattern.compile("(.+) \\+\\d+");

    private record Row(SheetRow row) implements Cells {
        @Override
        public int count() {
            return row.count();
        }

        @Override
        public String text(int column) {
            return row.text(column);
        }

        @Override
        public CellKind kind(int column) {
            return row.kind(column);
        }

        @Override
        public String shownUnit(int column) {
            return row.shownUnit(column);
        }
    }

    private final Path file;
    private final Draft draft;
    private final SheetSet sheets;

    private WorkbookGridReader(Path file, Draft draft) {
        this.file = file;
        this.draft = draft;
        sheets = new SheetSet(draft);
    }

    static void read(Path file, Draft draft) {
        WorkbookGridReader reader = new WorkbookGridReader(file, draft);
        Workbooks.readSheets(file, name -> !Spelling.isPrivate(Spelling.trim(name)), reader::readSheet);
        reader.sheets.finish();
    }

    private void readSheet(SheetRows sheet) throws IOException {
        String name = Spelling.trim(sheet.name());
        String place = file + ", sheet " + name;
        Matcher continued = CONTINUED.matcher(name);
        Layout layout = draft.layouts().find(continued.matches() ? continued.group(1) : name);
        if (layout == null) {
            feed(sheet, new UnknownSheet(draft, name, place, true));
            return;
        }
        SheetReader reader =
                sheets.reader(layout, place, Guard.GRID_WORKBOOK, Values.Habit.UNKNOWN, continued.matches());
        feed(sheet, reader);
        for (SheetRows.Range range : sheet.merged()) {
            if (reader.spreadsValue(range.firstLine(), range.lastLine(), range.firstColumn(), range.lastColumn())) {
                reader.report(
                        range.firstLine(),
                        range.firstColumn(),
                        Problem.error(
                                "cells are merged, so that only the first holds the value. Unmerge them, and give each its own."));
            }
        }
    }

    private static void feed(SheetRows sheet, Cells.Sink sink) throws IOException {
        sheet.feed(row -> sink.accept(row.line(), new Row(row)));
        sink.finish();
    }
}
