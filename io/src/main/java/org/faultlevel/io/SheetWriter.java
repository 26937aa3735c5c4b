package org.faultlevel.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.faultlevel.io.internal.Limits;

/** Streams one table into a workbook under a frozen header. What a sheet cannot hold goes on in "name +2". */
final class SheetWriter {
    static final int LONGEST_NAME = 31;
    private static final int ROWS_PER_FLUSH = 1000;
    private static final int LEAST_WIDTH = 12;

    private final Workbook workbook;
    private final String name;
    private final List<String> header;
    private final int leastWidth;
    private Worksheet sheet;
    private int sheetCount = 1;
    private int row;

    SheetWriter(Workbook workbook, String name, List<String> header) {
        this(workbook, name, header, LEAST_WIDTH);
    }

    SheetWriter(Workbook workbook, String name, List<String> header, int leastWidth) {
        this.workbook = workbook;
        this.name = name;
        this.header = header;
        this.leastWidth = leastWidth;
        sheet = newSheet("");
    }

    /** Returns a workbook that {@link Workbook#finish} completes, leaving the stream open. */
    static Workbook newWorkbook(OutputStream out) {
        Workbook workbook = new Workbook(out, "faultlevel", null);
        workbook.setCompressionLevel(2);
        return workbook;
    }

    private Worksheet newSheet(String suffix) {
        Worksheet next = workbook.newWorksheet(
                name.substring(0, Math.min(name.length(), LONGEST_NAME - suffix.length())) + suffix);
        for (int column = 0; column < header.size(); column++) {
            next.value(0, column, header.get(column));
            next.style(0, column).bold().fillColor("DDE6F0").set();
            next.width(column, Math.max(leastWidth, header.get(column).length() + 3));
        }
        next.freezePane(0, 1);
        return next;
    }

    void nextRow() throws IOException {
        if (++row == Worksheet.MAX_ROWS) {
            sheet.finish();
            sheet = newSheet(" +" + ++sheetCount);
            row = 1;
        } else if (row % ROWS_PER_FLUSH == 0) {
            sheet.flush();
        }
    }

    void text(int column, String text) {
        if (!text.isEmpty()) {
            sheet.inlineString(row, column, escape(text.substring(0, Math.min(text.length(), Limits.TEXT_CHARS))));
        }
    }

    void number(int column, double value) {
        if (value == (int) value) {
            sheet.value(row, column, (int) value);
        } else if (Double.isFinite(value)) {
            sheet.value(row, column, value);
        }
    }

    void flag(int column, boolean value) {
        sheet.value(row, column, value);
    }

    /** Greys the current row, as one that is not data. */
    void markAsHelp() {
        sheet.range(row, 0, row, header.size() - 1)
                .style()
                .italic()
                .fontColor("666666")
                .wrapText(true)
                .verticalAlignment("top")
                .set();
    }

    void markAsGap(int column) {
        sheet.style(row, column).fillColor("FFF2B3").set();
    }

    void finish() throws IOException {
        sheet.finish();
    }

    /** Spells what XML cannot carry as {@code _xHHHH_} (ECMA-376 part 1, 22.9.2.19). */
    private static String escape(String text) {
        StringBuilder escaped = null;
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            if ((letter < ' ' && letter != '\n' && letter != '\t') || letter >= 0xFFFE || isEscape(text, i)) {
                escaped = escaped == null ? new StringBuilder(text.substring(0, i)) : escaped;
                escaped.append(String.format("_x%04X_", (int) letter));
            } else if (escaped != null) {
                escaped.append(letter);
            }
        }
        return escaped == null ? text : escaped.toString();
    }

    /** Undoes {@link #escape}. */
    static String unescape(String text) {
        if (!text.contains("_x")) {
            return text;
        }
        StringBuilder plain = new StringBuilder();
        int i = 0;
        while (i < text.length()) {
            boolean escaped = isEscape(text, i) && text.startsWith("_", i + 6);
            plain.append(escaped ? (char) Integer.parseInt(text, i + 2, i + 6, 16) : text.charAt(i));
            i += escaped ? 7 : 1;
        }
        return plain.toString();
    }

    private static boolean isEscape(String text, int at) {
        boolean escape = text.charAt(at) == '_' && text.startsWith("x", at + 1) && at + 6 < text.length();
        for (int i = at + 2; escape && i < at + 6; i++) {
            escape = Character.digit(text.charAt(i), 16) >= 0;
        }
        return escape;
    }
}
