package org.faultlevel.benchmarks;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** Collects tables and writes them as pandapower JSON, the one format that both tools' benchmarks read. */
final class PandapowerFile {
    private static final JsonFactory JSON = new JsonFactory();

    private record Frame(List<String> columns, List<List<Object>> rows) {}

    private final Map<String, Frame> frames = new LinkedHashMap<>();

    void table(String name, String columns) {
        frames.put(name, new Frame(List.of(columns.split(" ")), new ArrayList<>()));
    }

    /** Returns the new row's index. */
    int add(String table, Object... values) {
        Objects.requireNonNull(frames.get(table)).rows().add(List.of(values));
        return size(table) - 1;
    }

    int size(String table) {
        return Objects.requireNonNull(frames.get(table)).rows().size();
    }

    void write(Path file) throws IOException {
        try (JsonGenerator json = JSON.createGenerator(Files.newOutputStream(file))) {
            json.writeStartObject();
            json.writeStringField("_module", "pandapower.auxiliary");
            json.writeStringField("_class", "pandapowerNet");
            json.writeObjectFieldStart("_object");
            json.writeStringField("version", "3.3.2");
            json.writeStringField("format_version", "3.1.0");
            json.writeNumberField("f_hz", 50);
            json.writeNumberField("sn_mva", 1);
            for (Map.Entry<String, Frame> table : frames.entrySet()) {
                json.writeObjectFieldStart(table.getKey());
                json.writeStringField("_module", "pandas.core.frame");
                json.writeStringField("_class", "DataFrame");
                json.writeStringField("orient", "split");
                json.writeStringField("_object", text(table.getValue()));
                json.writeEndObject();
            }
            json.writeEndObject();
            json.writeEndObject();
        }
    }

    private static String text(Frame frame) throws IOException {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            json.writeStartObject();
            json.writeFieldName("columns");
            writeRow(json, frame.columns(), "in_service");
            json.writeFieldName("index");
            json.writeArray(
                    IntStream.range(0, frame.rows().size()).toArray(),
                    0,
                    frame.rows().size());
            json.writeArrayFieldStart("data");
            for (List<Object> row : frame.rows()) {
                writeRow(json, row, true);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        return text.toString();
    }

    private static void writeRow(JsonGenerator json, List<?> values, Object last) throws IOException {
        json.writeStartArray();
        for (Object value : values) {
            json.writeObject(value);
        }
        json.writeObject(last);
        json.writeEndArray();
    }
}
