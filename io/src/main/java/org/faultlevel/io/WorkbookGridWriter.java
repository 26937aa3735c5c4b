package org.faultlevel.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.faultlevel.spi.Parameter;

/** Writes a draft as a workbook. A grid gets all columns, since a workbook is where data are added. */
final class WorkbookGridWriter {
    private static final int HELP_WIDTH = 22;

    private WorkbookGridWriter() {}

    static void write(Draft draft, DraftWriter.Purpose purpose, OutputStream out) throws IOException {
        Workbook workbook = SheetWriter.newWorkbook(out);
        boolean gaps = purpose == DraftWriter.Purpose.GAPS;
        workbook.setActiveTab(gaps && draft.tables().size() > 1 ? 1 : 0);
        for (Rows rows : draft.tables()) {
            Layout layout = rows.layout();
            int[] fields = DraftWriter.fields(rows, !gaps);
            List<String> header = Arrays.stream(fields)
                    .mapToObj(field -> layout.parameter(field).name())
                    .toList();
            SheetWriter sheet = purpose == DraftWriter.Purpose.GRID
                    ? new SheetWriter(workbook, layout.name(), header)
                    : new SheetWriter(workbook, layout.name(), header, HELP_WIDTH);
            for (String marker : purpose.markers(layout)) {
                sheet.nextRow();
                for (int column = 0; column < fields.length; column++) {
                    sheet.text(column, Template.cell(marker, layout, fields[column]));
                }
                sheet.markAsHelp();
            }
            for (int row = 0; row < rows.size(); row++) {
                sheet.nextRow();
                for (int column = 0; column < fields.length; column++) {
                    write(rows, row, fields[column], sheet, column);
                }
            }
            sheet.finish();
        }
        workbook.finish();
    }

    private static void write(Rows rows, int row, int field, SheetWriter sheet, int column) {
        double number = rows.number(row, field);
        if (rows.isGap(row, field)) {
            sheet.markAsGap(column);
        } else if (Double.isNaN(number)) {
            sheet.text(column, Guard.GRID_WORKBOOK.apply(rows.text(row, field)));
        } else if (rows.layout().parameter(field).kind() == Parameter.Kind.FLAG) {
            sheet.flag(column, number == 1);
        } else if (Double.isInfinite(number) || Double.compare(number, -0.0) == 0) {
            // A cell cannot hold these as numbers.
            sheet.text(column, Decimals.exact(number));
        } else {
            sheet.number(column, number);
        }
    }
}
