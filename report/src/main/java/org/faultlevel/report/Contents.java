package org.faultlevel.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Table;

/** All that a {@link Report} has been given. */
final class Contents {
    record Gap(String subject, String reason, List<Problem> causes) {}

    private static final Table NOTHING = Table.builder(0).build();

    final Grid grid;
    final String title;
    final String subtitle;
    final Map<String, Map<String, String>> about = new LinkedHashMap<>();
    final List<StudySection> studies = new ArrayList<>();
    /** By their text. */
    final Map<String, Problem> warnings = new LinkedHashMap<>();

    final List<Gap> gaps = new ArrayList<>();
    Table elements = NOTHING;
    Table results = NOTHING;
    Table withoutConverters = NOTHING;
    Table sources = NOTHING;
    Table overlaid = NOTHING;
    double minimumDelayS;

    Contents(Grid grid, String title, String subtitle) {
        this.grid = grid;
        this.title = title;
        this.subtitle = subtitle;
    }

    /** Returns how an element feeds a fault; empty if it does not. */
    String role(int element) {
        return elements.rowCount() == 0 ? "" : elements.column("role").text(element);
    }

    double lengthKm(int element) {
        double km = elements.rowCount() == 0 ? 0 : elements.column("length_km").number(element);
        return km > 0 ? km : 0;
    }

    /** Returns the warnings, and the problems for which something was not assessed, each once. */
    Table problems() {
        Map<String, Problem> byText = new LinkedHashMap<>();
        gaps.forEach(gap -> gap.causes().forEach(cause -> byText.put(cause.toString(), cause)));
        byText.putAll(warnings);
        List<Problem> all = List.copyOf(byText.values());
        return Table.builder(all.size())
                .text("status", row -> all.get(row).isError() ? "missing" : "warning")
                .text("type", row -> all.get(row).type())
                .text("id", row -> all.get(row).id())
                .text("field", row -> all.get(row).field())
                .text("message", row -> all.get(row).message())
                .text("file", row -> all.get(row).location())
                .build();
    }
}
