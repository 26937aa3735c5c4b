package org.faultlevel.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.faultlevel.model.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFormatTest {
    private static final String[] NAMES = {"=A1", "Süd, \"alt\"", "-1"};
    private static final Table TABLE = Table.builder(3)
            .text("bus", row -> NAMES[row])
            .numbers("vn_kv", row -> new double[] {110, 0.4, 20}[row])
            .numbers("ib_ka", row -> Double.NaN)
            .numbers("ikss_ka", row -> new double[] {10.0 / 3, Double.NaN, -12.5}[row])
            .build();

    private static byte[] bytes(TableFormat format, Table... pages) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(List.of(pages), Map.of("rules", "iec60909-2016"), out);
        return out.toByteArray();
    }

    private static String text(TableFormat format, Table... pages) throws IOException {
        return new String(bytes(format, pages), StandardCharsets.UTF_8);
    }

    @Test
    void csvHasOneHeaderEmptyCellsAndNoFormula() throws IOException {
        String rows = "'=A1,110,,3.33333333333\n\"Süd, \"\"alt\"\"\",0.4,,\n-1,20,,-12.5\n";

        assertThat(text(TableFormat.CSV, TABLE, TABLE)).isEqualTo("bus,vn_kv,ib_ka,ikss_ka\n" + rows + rows);
    }

    @Test
    void jsonHasTheNotesAndNulls() throws IOException {
        assertThat(text(TableFormat.JSON, TABLE)).isEqualTo("""
                {
                  "about": {
                    "rules": "iec60909-2016"
                  },
                  "rows": [
                    {"bus": "=A1", "vn_kv": 110, "ib_ka": null, "ikss_ka": 3.33333333333},
                    {"bus": "Süd, \\"alt\\"", "vn_kv": 0.4, "ib_ka": null, "ikss_ka": null},
                    {"bus": "-1", "vn_kv": 20, "ib_ka": null, "ikss_ka": -12.5}
                  ]
                }
                """);
    }

    @Test
    void theAlignedTableRoundsAndLeavesOutEmptyColumns() throws IOException {
        assertThat(text(TableFormat.TABLE, TABLE)).isEqualTo("""
                bus         vn_kv  ikss_ka
                =A1         110.0    3.333
                Süd, "alt"    0.4
                -1           20.0  -12.500
                """);
    }

    @Test
    void aWorkbookHasRealNumbersTextThatStaysTextAndTheNotes() throws IOException {
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(new ByteArrayInputStream(bytes(TableFormat.XLSX, TABLE)))) {
            Row first = workbook.findSheet("results").orElseThrow().read().get(1);

            assertThat(first.getCell(0).getType()).isEqualTo(CellType.STRING);
            assertThat(first.getCellText(0)).isEqualTo("=A1");
            assertThat(first.hasCell(2)).isFalse();
            assertThat(first.getCell(3).asNumber().doubleValue()).isEqualTo(10.0 / 3);
            assertThat(workbook.findSheet("about").orElseThrow().read().get(1).getCellText(1))
                    .isEqualTo("iec60909-2016");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "-0.0,0",
        "1000,1000",
        "0.001,0.001",
        "9.9999999999999,10",
        "0.00001234,0.00001234",
        "1.5e-17,1.5e-17",
        "1e12,1e12",
        "999999999999,999999999999",
        "Infinity,''"
    })
    void numbersAtTheEdgesOfTheNotation(double value, String expected) throws IOException {
        assertThat(text(
                        TableFormat.CSV,
                        Table.builder(1).numbers("x", row -> value).build()))
                .isEqualTo("x\n" + expected + "\n");
    }

    @Test
    void numbersOfAnySizeKeepTwelveDigits() throws IOException {
        double[] values = new Random(1)
                .longs(50_000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();

        List<String> lines = text(
                        TableFormat.CSV,
                        Table.builder(values.length)
                                .numbers("x", row -> values[row])
                                .build())
                .lines()
                .toList();

        // Half a unit of the twelfth digit is at most 5e-12 of the number.
        assertThat(IntStream.range(0, values.length))
                .allMatch(row -> Math.abs(Double.parseDouble(lines.get(row + 1)) / values[row] - 1) < 5.01e-12);
    }
}
