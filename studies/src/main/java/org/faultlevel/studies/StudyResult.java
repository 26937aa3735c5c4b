package org.faultlevel.studies;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Table;

/** What a study found. Immutable. */
public final class StudyResult {
    private final Map<String, Table> tables;
    private final List<Problem> warnings;
    private final List<String> summary;
    private final boolean violated;

    private StudyResult(Map<String, Table> tables, List<Problem> warnings, List<String> summary, boolean violated) {
        this.tables = Collections.unmodifiableMap(new LinkedHashMap<>(tables));
        this.warnings = List.copyOf(warnings);
        this.summary = List.copyOf(summary);
        this.violated = violated;
    }

    /** Returns a builder of a result that has nothing yet. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the tables by name, in the order they were added. */
    public Map<String, Table> tables() {
        return tables;
    }

    /**
     * Returns the table with this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    public Table table(String name) {
        Table table = tables.get(name);
        if (table == null) {
            throw new IllegalArgumentException("no table " + name + " among " + tables.keySet());
        }
        return table;
    }

    /** Returns the doubts about the input. */
    public List<Problem> warnings() {
        return warnings;
    }

    /** Returns the findings in a few lines for people. */
    public List<String> summary() {
        return summary;
    }

    /** Returns whether a limit is violated, for which the command exits with 1. */
    public boolean violated() {
        return violated;
    }

    StudyResult after(List<Problem> earlier) {
        return new StudyResult(
                tables,
                distinct(Stream.concat(earlier.stream(), warnings.stream()).toList()),
                summary,
                violated);
    }

    static List<Problem> distinct(List<Problem> problems) {
        Set<String> seen = new HashSet<>();
        return problems.stream()
                .filter(problem -> seen.add(problem.isError() + " " + problem))
                .toList();
    }

    /** Collects the parts of a result. Not thread-safe. */
    public static final class Builder {
        private final Map<String, Table> tables = new LinkedHashMap<>();
        private final List<Problem> warnings = new ArrayList<>();
        private final List<String> summary = new ArrayList<>();
        private boolean violated;

        private Builder() {}

        /** Adds one of {@link Study#tables()}. */
        public Builder table(String name, Table table) {
            tables.put(name, table);
            return this;
        }

        /** Adds a warning. Those of the calculation itself are added by {@link Studies#run}. */
        public Builder warning(Problem warning) {
            warnings.add(warning);
            return this;
        }

        /** Adds a line to the summary. */
        public Builder summary(String line) {
            summary.add(line);
            return this;
        }

        /** Says whether a limit is violated; by default none is. */
        public Builder violated(boolean isViolated) {
            violated = isViolated;
            return this;
        }

        /** Returns the result. */
        public StudyResult build() {
            return new StudyResult(tables, warnings, summary, violated);
        }
    }
}
