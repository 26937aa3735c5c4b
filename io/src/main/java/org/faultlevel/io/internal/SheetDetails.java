package org.faultlevel.io;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.faultlevel.io.internal.Archives;
import org.faultlevel.io.internal.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What the workbook library does not tell, and would be misread without: merged cells, formulas that failed, and
 * formulas that a script saved without a result.
 */
final class SheetDetails {
    record Range(int firstLine, int lastLine, int firstColumn, int lastColumn) {}

    private interface Visitor {
        void visit(XMLStreamReader element) throws XMLStreamException;
    }

    private static final int CHUNK_BYTES = 1 << 16;
    private static final int OVERLAP_BYTES = 16;

    private final List<Range> merged = new ArrayList<>();
    private final Map<Integer, BitSet> uncalculatedLines = new HashMap<>();
    private final Map<Integer, BitSet> failedLines = new HashMap<>();
    private boolean awaitsCalculation;
    private int line;
    private int column;
    private String cellType = "";
    private boolean formula;

    private SheetDetails() {}

    /** Returns the details of the sheet with this relationship id; null if it holds a chart and no cells. */
    static @Nullable SheetDetails of(Path file, String relationship) throws IOException {
        SheetDetails details = new SheetDetails();
        try (ZipFile zip = Archives.open(file)) {
            String workbook = target(zip, "", ".rels", "Type", "/officeDocument");
            int slash = workbook.lastIndexOf('/') + 1;
            String sheet =
                    target(zip, workbook.substring(0, slash), workbook.substring(slash) + ".rels", "Id", relationship);
            if (sheet.contains("chartsheets/")) {
                return null;
            }
            if (mayHaveDetails(zip, sheet)) {
                visit(zip, workbook, details::visitWorkbook);
                visit(zip, sheet, details::visitSheet);
            }
        }
        return details;
    }

    /** Refuses a row number that no sheet has, before a table is sized by it. */
    static int checked(int line) {
        return Objects.checkIndex(line, Limits.TABLE_ROWS + 1);
    }

    List<Range> merged() {
        return merged;
    }

    boolean isUncalculated(int atLine, int atColumn) {
        return uncalculatedLines.containsKey(atColumn)
                && uncalculatedLines.get(atColumn).get(atLine);
    }

    boolean isError(int atLine, int atColumn) {
        return failedLines.containsKey(atColumn) && failedLines.get(atColumn).get(atLine);
    }

    private static String target(ZipFile zip, String folder, String rels, String attribute, String wanted)
            throws IOException {
        List<String> targets = new ArrayList<>();
        visit(zip, folder + "_rels/" + rels, element -> {
            String value = element.getAttributeValue(null, attribute);
            if (value != null && (wanted.startsWith("/") ? value.endsWith(wanted) : value.equals(wanted))) {
                targets.add(element.getAttributeValue(null, "Target"));
            }
        });
        if (targets.isEmpty()) {
            throw new IOException("no relationship " + wanted);
        }
        return targets.get(0).startsWith("/") ? targets.get(0).substring(1) : folder + targets.get(0);
    }

    private static InputStream open(ZipFile zip, String part) throws IOException {
        ZipEntry entry = zip.stream()
                .filter(candidate -> candidate.getName().replace('\\', '/').equalsIgnoreCase(part))
                .findFirst()
                .orElseThrow(() -> new IOException("no part " + part));
        return Archives.stream(zip, entry);
    }

    /** A search of the bytes spares the usual sheet, which has neither formulas nor merged cells, a second parse. */
    private static boolean mayHaveDetails(ZipFile zip, String sheet) throws IOException {
        try (InputStream in = open(zip, sheet)) {
            byte[] chunk = new byte[OVERLAP_BYTES + CHUNK_BYTES];
            for (int count = in.readNBytes(chunk, OVERLAP_BYTES, CHUNK_BYTES);
                    count > 0;
                    count = in.readNBytes(chunk, OVERLAP_BYTES, CHUNK_BYTES)) {
                String text = new String(chunk, 0, OVERLAP_BYTES + count, StandardCharsets.ISO_8859_1);
                if (text.contains("f>") || text.contains("<f ") || text.contains("mergeCell ")) {
                    return true;
                }
                System.arraycopy(chunk, count, chunk, 0, OVERLAP_BYTES);
            }
            return false;
        }
    }

    private static void visit(ZipFile zip, String part, Visitor visitor) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try (InputStream in = open(zip, part)) {
            // Given bytes, the JDK's parser prints to standard error when they are not UTF-8.
            BufferedReader text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            text.mark(1);
            if (text.read() != 0xFEFF) {
                text.reset();
            }
            XMLStreamReader xml = factory.createXMLStreamReader(text);
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    visitor.visit(xml);
                }
            }
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    private void visitWorkbook(XMLStreamReader element) {
        String recalculate = element.getAttributeValue(null, "fullCalcOnLoad");
        awaitsCalculation |= "1".equals(recalculate) || "true".equals(recalculate);
    }

    private void visitSheet(XMLStreamReader element) throws XMLStreamException {
        String reference = element.getAttributeValue(null, "r");
        switch (element.getLocalName()) {
            case "row" -> {
                line = checked(reference == null ? line + 1 : Integer.parseInt(reference));
                column = -1;
            }
            case "c" -> {
                column = reference == null ? column + 1 : new CellAddress(reference).getColumn();
                cellType = Objects.requireNonNullElse(element.getAttributeValue(null, "t"), "n");
                formula = false;
            }
            case "f" -> {
                // Conditional formats have formulas too, in another namespace.
                formula = String.valueOf(element.getNamespaceURI()).contains("spreadsheetml");
                if (formula) {
                    mark(uncalculatedLines, !cellType.equals("inlineStr"));
                    mark(failedLines, cellType.equals("e"));
                }
            }
            case "v" -> {
                if (formula) {
                    // Scripts store nothing, or 0 and a request to recalculate. A formula may also result in "".
                    String result = element.getElementText();
                    mark(
                            uncalculatedLines,
                            (result.isEmpty() && !cellType.equals("str")) || (awaitsCalculation && result.equals("0")));
                }
            }
            case "mergeCell" -> {
                CellRangeAddress range = CellRangeAddress.valueOf(element.getAttributeValue(null, "ref"));
                merged.add(new Range(
                        range.getFirstRow() + 1,
                        range.getLastRow() + 1,
                        range.getFirstColumn(),
                        range.getLastColumn()));
            }
            default -> {}
        }
    }

    private void mark(Map<Integer, BitSet> lines, boolean value) {
        lines.computeIfAbsent(column, unused -> new BitSet()).set(line, value);
    }
}
