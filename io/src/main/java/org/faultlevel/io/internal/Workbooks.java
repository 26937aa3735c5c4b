package org.faultlevel.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.faultlevel.model.InvalidInputException;

/** Opens workbooks within the limits. */
public final class Workbooks {
    /** Reads from a workbook whose cells carry their number formats. */
    @FunctionalInterface
    public interface Body<T> {
        T read(ReadableWorkbook workbook) throws IOException;
    }

    private Workbooks() {}

    /**
     * Runs the body on a workbook.
     *
     * @throws InvalidInputException if it is damaged or past a limit
     */
    public static <T> T read(Path file, Body<T> body) {
        return read(file, true, body);
    }

    /** Returns the names of the sheets, without unpacking them. */
    public static List<String> sheetNames(Path file) {
        return read(
                file,
                false,
                workbook -> workbook.getSheets().map(Sheet::getName).toList());
    }

    private static <T> T read(Path file, boolean withSheets, Body<T> body) {
        try {
            verify(file, withSheets);
            try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
                return body.read(workbook);
            }
        } catch (InvalidInputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            // The library reports malformed parts by unchecked exceptions of many kinds.
            InvalidInputException refusal = Archives.damaged(file);
            refusal.initCause(e);
            throw refusal;
        }
    }

    /** The library trusts the stated sizes and ignores the checksums, so both are tested first. */
    private static void verify(Path file, boolean withSheets) throws IOException {
        try (ZipFile zip = Archives.open(file)) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (withSheets || !entry.getName().startsWith("xl/worksheets/")) {
                    try (InputStream in = Archives.stream(zip, entry)) {
                        in.transferTo(OutputStream.nullOutputStream());
                    }
                }
            }
        }
    }
}
