package org.faultlevel.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.faultlevel.io.internal.Workbooks;
import org.faultlevel.model.Problem;
import org.jspecify.annotations.Nullable;

/** Reads a workbook, each sheet named after its table, into a draft. */
final class WorkbookGridReader {
    private static final Pattern CONTINUED = Pattern.compile("(.+) \\+\\d+");
    /** What a number format shows as it stands: quoted text, an escaped letter, a colour, a locale. */
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*\\]|(?i:general|standard)");

    private final Path file;
    private final Draft draft;
    private final SheetSet sheets;
    private final Map<Integer, Cells.Kind> kindOfFormat = new HashMap<>();

    private WorkbookGridReader(Path file, Draft draft) {
        this.file = file;
        this.draft = draft;
        sheets = new SheetSet(draft);
    }

    static void read(Path file, Draft draft) {
        WorkbookGridReader reader = new WorkbookGridReader(file, draft);
        Workbooks.read(file, workbook -> {
            for (Sheet sheet : workbook.getSheets().toList()) {
                reader.readSheet(sheet);
            }
            return draft;
        });
        reader.sheets.finish();
    }

    private void readSheet(Sheet sheet) throws IOException {
        String name = Spelling.trim(sheet.getName());
        SheetDetails details = Spelling.isPrivate(name) ? null : SheetDetails.of(file, sheet.getId());
        if (details == null) {
            return;
        }
        String place = file + ", sheet " + name;
        Matcher continued = CONTINUED.matcher(name);
        Layout layout = draft.layouts().find(continued.matches() ? continued.group(1) : name);
        if (layout == null) {
            feed(sheet, details, new UnknownSheet(draft, name, place));
            return;
        }
        SheetReader reader =
                sheets.reader(layout, place, Guard.GRID_WORKBOOK, Values.Habit.UNKNOWN, continued.matches());
        feed(sheet, details, reader);
        for (SheetDetails.Range range : details.merged()) {
            if (reader.spreadsValue(range.firstLine(), range.lastLine(), range.firstColumn(), range.lastColumn())) {
                reader.report(
                        range.firstLine(),
                        range.firstColumn(),
                        Problem.error(
                                "cells are merged, so that only the first holds the value. Unmerge them, and give each its own."));
            }
        }
    }

    private void feed(Sheet sheet, SheetDetails details, Cells.Sink sink) throws IOException {
        try (Stream<Row> stream = sheet.openStream()) {
            Iterator<Row> rows = stream.iterator();
            int line = 0;
            for (boolean more = true; more && rows.hasNext(); ) {
                Row row = rows.next();
                // The library counts from 0 where a row does not state its number.
                line = SheetDetails.checked(Math.max(line + 1, row.getRowNum()));
                more = sink.accept(line, new SheetRow(row, line, details));
            }
        }
        sink.finish();
    }

    private Cells.Kind kindOfNumber(Cell cell) {
        Integer format = cell.getDataFormatId();
        return format == null
                ? Cells.Kind.NUMBER
                : kindOfFormat.computeIfAbsent(format, id -> kindOfFormat(id, cell.getDataFormatString()));
    }

    /** The built-in formats are those of ECMA-376 part 1, 18.8.30. */
    private static Cells.Kind kindOfFormat(int id, @Nullable String code) {
        String active =
                code == null ? "" : LITERALS.matcher(code).replaceAll("").toLowerCase(Locale.ROOT);
        if (id == 9 || id == 10 || active.contains("%")) {
            return Cells.Kind.PERCENT;
        }
        boolean builtInDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47);
        boolean dateCode = !active.contains("0") && !active.contains("#") && active.matches(".*[ymdhs].*");
        return builtInDate || dateCode ? Cells.Kind.DATE : Cells.Kind.NUMBER;
    }

    private final class SheetRow implements Cells {
        private final Row row;
        private final int line;
        private final SheetDetails details;

        SheetRow(Row row, int line, SheetDetails details) {
            this.row = row;
            this.line = line;
            this.details = details;
        }

        @Override
        public int count() {
            return row.getCellCount();
        }

        @Override
        public String text(int column) {
            Cell cell = row.getCell(column);
            if (cell == null) {
                return "";
            } else if (isUncalculated(cell)) {
                return "=" + cell.getFormula();
            } else if (cell.getValue() instanceof Boolean flag) {
                return flag.toString();
            }
            return cell.getRawValue() == null ? "" : SheetWriter.unescape(cell.getRawValue());
        }

        @Override
        public Kind kind(int column) {
            Cell cell = row.getCell(column);
            if (isUncalculated(cell)) {
                return Kind.UNCALCULATED;
            } else if (cell.getValue() instanceof BigDecimal) {
                return kindOfNumber(cell);
            }
            boolean failed = cell.getType() == CellType.FORMULA && details.isError(line, column);
            return failed || cell.getType() == CellType.ERROR ? Kind.ERROR : Kind.TEXT;
        }

        private boolean isUncalculated(Cell cell) {
            return cell.getType() == CellType.FORMULA && details.isUncalculated(line, cell.getColumnIndex());
        }
    }
}
