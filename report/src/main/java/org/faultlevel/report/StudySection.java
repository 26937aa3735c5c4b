package org.faultlevel.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faultlevel.model.Table;
import org.jspecify.annotations.Nullable;

/** One study's part of the page. */
final class StudySection {
    private static final List<String> STATUSES = List.of("fail", "flag", "pass", "not assessed");

    final int number;
    final String name;
    final List<String> summary;
    final boolean violated;
    final Map<String, Table> tables;
    /** The verdicts by device, and those by check, which are the same where there is one table. */
    final @Nullable Table devices;

    final @Nullable Table checks;

    StudySection(int number, String name, List<String> summary, boolean violated, Map<String, Table> tables) {
        this.number = number;
        this.name = name;
        this.summary = List.copyOf(summary);
        this.violated = violated;
        this.tables = new LinkedHashMap<>(tables);
        List<Table> verdicts = tables.values().stream()
                .filter(table -> Stream.of("device", "check", "status").allMatch(column -> Cells.has(table, column)))
                .toList();
        devices = verdicts.isEmpty() ? null : verdicts.get(0);
        checks = verdicts.isEmpty() ? null : verdicts.get(verdicts.size() - 1);
    }

    String title() {
        return name.isEmpty()
                ? ""
                : Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('-', ' ');
    }

    static int[] rowsWith(@Nullable Table verdicts, String status) {
        return verdicts == null
                ? new int[0]
                : IntStream.range(0, verdicts.rowCount())
                        .filter(row -> Cells.text(verdicts, "status", row).equals(status))
                        .toArray();
    }

    int deviceCount(String status) {
        return rowsWith(devices, status).length;
    }

    Map<String, Object> view() {
        List<Map<String, Object>> tally = STATUSES.stream()
                .filter(status -> deviceCount(status) > 0)
                .map(status -> Map.<String, Object>of("status", status, "count", deviceCount(status)))
                .toList();
        return Map.of(
                "number", number,
                "name", name,
                "title", title(),
                "summary", summary,
                "judges", !tally.isEmpty(),
                "tally", tally,
                "tableNames", List.copyOf(tables.keySet()));
    }
}
