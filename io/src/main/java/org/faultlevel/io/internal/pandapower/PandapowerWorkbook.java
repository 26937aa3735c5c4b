package org.faultlevel.io.internal.pandapower;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.faultlevel.io.internal.Imported;
import org.faultlevel.io.internal.Workbooks;
import org.faultlevel.io.internal.foreign.SourceNames;
import org.faultlevel.spi.ElementTypes;
import org.jspecify.annotations.Nullable;

/** Reads what pandapower's {@code to_excel} writes: a sheet per table, with the index in its first column. */
public final class PandapowerWorkbook {
    private final Path file;
    private final Map<String, Frame> frames = new LinkedHashMap<>();
    private final Map<String, Column> rowNumbers = new HashMap<>();

    private PandapowerWorkbook(Path file) {
        this.file = file;
    }

    public static Imported read(Path file, ElementTypes types) {
        PandapowerWorkbook reader = new PandapowerWorkbook(file);
        SourceNames names = new SourceNames(file);
        names.places(reader::place);
        return Net.convert(file, Workbooks.read(file, reader::sheets), types, names);
    }

    /** Returns whether a workbook with these sheets is pandapower's. */
    public static boolean recognises(List<String> sheets) {
        return sheets.stream()
                .map(Vocabulary::plain)
                .anyMatch(Set.of("dtypes", "ext_grid", "trafo", "line_std_types")::contains);
    }

    private synchronized @Nullable String place(String table, String id) {
        Frame frame = frames.get(table);
        Column numbers = rowNumbers.get(table);
        if (frame == null || numbers == null) {
            return null;
        }
        int row = frame.rowOf(id.substring(id.indexOf(':') + 1));
        return file + ", sheet " + table + (row < 0 ? "" : ", row " + numbers.shown(row));
    }

    private Map<String, Frame> sheets(ReadableWorkbook workbook) throws IOException {
        for (Sheet sheet : workbook.getSheets().toList()) {
            String table = Vocabulary.plain(sheet.getName());
            if (!Vocabulary.isNeglected(table)) {
                Frame frame = new Frame(table);
                if (frames.put(table, frame) != null) {
                    frame.flaw("stands on two sheets");
                }
                try (Stream<Row> rows = sheet.openStream()) {
                    rows(rows.iterator(), frame);
                }
            }
        }
        return frames;
    }

    private void rows(Iterator<Row> rows, Frame frame) {
        Column numbers = new Column();
        rowNumbers.put(frame.name(), numbers);
        List<String> headings = null;
        List<@Nullable Column> columns = null;
        int titleRows = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            if (row.stream().allMatch(cell -> text(cell).isEmpty())) {
                continue;
            }
            if (headings == null) {
                List<String> texts =
                        row.stream().map(cell -> Vocabulary.plain(text(cell))).toList();
                headings = texts.stream().anyMatch(heading -> Vocabulary.isUsed(frame.name(), heading)) ? texts : null;
                titleRows++;
                continue;
            }
            columns = columns == null ? columns(headings, row, frame) : columns;
            for (int i = 0; i < Math.min(columns.size(), row.getCellCount()); i++) {
                Column column = columns.get(i);
                if (column != null && row.getCell(i) != null) {
                    put(row.getCell(i), column, frame.size());
                }
            }
            numbers.put(frame.size(), row.getRowNum());
            frame.size(frame.size() + 1);
        }
        if (headings == null && titleRows > 0) {
            frame.flaw("has no row with pandapower's column names");
        }
    }

    /** Returns what each of the sheet's columns is read into. */
    private static List<@Nullable Column> columns(List<String> headings, Row first, Frame frame) {
        int index = indexColumn(headings, first, frame.name());
        if (index < 0 && !frame.name().equals(Vocabulary.PARAMETERS)) {
            frame.flaw("has no index: the first column, without a heading");
        }
        List<@Nullable Column> columns = new ArrayList<>();
        for (int i = 0; i < Math.max(headings.size(), index + 1); i++) {
            columns.add(i == index ? frame.index() : i < headings.size() ? frame.add(headings.get(i)) : null);
        }
        return columns;
    }

    /** The index has no heading, unless it was given a name; then it comes first. Returns -1 if there is none. */
    private static int indexColumn(List<String> headings, Row first, String table) {
        if (headings.get(0).matches("(.*_)?(index|idx|id)|unnamed:_0")) {
            return 0;
        }
        for (int i = 0; i < first.getCellCount(); i++) {
            if ((i >= headings.size() || headings.get(i).isEmpty())
                    && !text(first.getCell(i)).isEmpty()) {
                return i;
            }
        }
        return Vocabulary.isUsed(table, headings.get(0)) ? headings.indexOf("index") : 0;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value == null) {
            return cell.getType() == CellType.FORMULA
                    ? "=" + cell.getFormula()
                    : Objects.toString(cell.getRawValue(), "");
        }
        return value.toString().strip();
    }

    private static void put(Cell cell, Column column, int row) {
        if (cell.getValue() instanceof BigDecimal number) {
            String format = Objects.toString(cell.getDataFormatString(), "").replaceAll("\"[^\"]*\"|\\\\.", "");
            if (format.contains("%")) {
                // Shown as 12 % but stored as 0.12: either may be meant, so it is refused as it is shown.
                column.put(row, number.movePointRight(2).toPlainString() + "%");
            } else {
                column.put(row, number.doubleValue());
            }
        } else if (!text(cell).isEmpty()) {
            column.put(row, cell.getValue() instanceof String string ? string : text(cell));
        }
    }
}
