package org.faultlevel.cli;

import java.util.Locale;
import java.util.StringJoiner;

/** Grids for the report's tests. */
final class ReportGrids {
    /**
     * Q (1 Ω) - A - 1 Ω, 2 km - B - 1 Ω, 2 km - C, with Q2 (2 Ω) at B and 10/(√3·20) = 0.28868 kA of converter at C.
     * With E = 1.1·20/√3 = 12.7017 kV, Ik'' = E/0.75 + 2/3·0.28868 = 17.128 at A, E/1 + 0.28868 = 12.990 at B, and
     * E/2 + 0.28868 = 6.6395 at C. It has no data for the min case or earth faults.
     */
    static final String THREE_BUSES = """
            {"format": "faultlevel", "version": 1, "frequency_hz": 50,
             "bus": [{"id": "A", "vn_kv": 20, "x": 0, "y": 0}, {"id": "B", "name": "Middle", "vn_kv": 20, "x": 2, "y": 0},
                     {"id": "C", "vn_kv": 20, "x": 4, "y": 0}],
             "feeder": [{"id": "Q", "bus": "A", "skss_max_mva": 440, "rx_max": 0},
                        {"id": "Q2", "bus": "B", "skss_max_mva": 220, "rx_max": 0}],
             "line": [{"id": "AB", "from_bus": "A", "to_bus": "B", "length_km": 2, "r_ohm_per_km": 0, "x_ohm_per_km": 0.5},
                      {"id": "BC", "from_bus": "B", "to_bus": "C", "length_km": 2, "r_ohm_per_km": 0, "x_ohm_per_km": 0.5}],
             "converter": [{"id": "PV", "bus": "C", "sn_mva": 10, "k": 1}]}
            """;

    /** For {@link #THREE_BUSES}: B uses 12.990/12.5 = 1.039 of its limit, C 6.6395/12.5 = 0.5312. A has none. */
    static final String LIMITS = """
            {"format": "faultlevel", "version": 1,
             "busbar_rating": [{"id": "rB", "bus": "B", "ikss_ka": 12.5}, {"id": "rC", "bus": "C", "ikss_ka": 12.5}]}
            """;

    private ReportGrids() {}

    /**
     * Returns 3000 MVA at A (110 kV) and a 40 MVA transformer to B (20 kV), where 3ph draws 9.64961 kA and, if it is a Dyn5,
     * 1ph draws 10.0213 kA.
     */
    static String station(String vectorGroup, String moreTables) {
        return """
                {"format": "faultlevel", "version": 1, "frequency_hz": 50,
                 "bus": [{"id": "A", "vn_kv": 110}, {"id": "B", "vn_kv": 20}],
                 "feeder": [{"id": "Q", "bus": "A", "skss_max_mva": 3000, "rx_max": 0.1, "x0x_max": 1, "r0x0_max": 0.1,
                             "skss_min_mva": 2000, "rx_min": 0.1, "x0x_min": 1, "r0x0_min": 0.1}],
                 "transformer": [{"id": "T1", "hv_bus": "A", "lv_bus": "B", "type": "t", "vector_group": %s}],
                 "transformer_type": [{"id": "t", "sn_mva": 40, "vn_hv_kv": 110, "vn_lv_kv": 20, "vk_percent": 12,
                                       "vkr_percent": 0.5}],
                 %s}
                """.formatted(vectorGroup.isEmpty() ? "null" : '"' + vectorGroup + '"', moreTables);
    }

    /**
     * Returns a grid of 1 Ω at bus 0 and 1 Ω per line: a binary tree, with links across it if it is meshed. Every
     * {@code placedEvery}-th bus has a position.
     */
    static String tree(int buses, boolean meshed, int placedEvery) {
        StringJoiner busRows = new StringJoiner(",");
        StringJoiner lines = new StringJoiner(",");
        String line =
                "{\"id\": \"%s%d\", \"from_bus\": \"N%d\", \"to_bus\": \"N%d\", \"length_km\": 1, \"type\": \"t\"}";
        for (int i = 0; i < buses; i++) {
            String position = placedEvery > 0 && i % placedEvery == 0 ? ", \"x\": " + i % 7 + ", \"y\": " + i / 7 : "";
            busRows.add("{\"id\": \"N" + i + "\", \"vn_kv\": 20" + position + "}");
            if (i > 0) {
                lines.add(String.format(Locale.ROOT, line, "L", i, (i - 1) / 2, i));
            }
            if (meshed && i > 1) {
                lines.add(String.format(Locale.ROOT, line, "M", i, i - 1, i));
            }
        }
        return """
                {"format": "faultlevel", "version": 1, "frequency_hz": 50, "bus": [%s], "line": [%s],
                 "line_type": [{"id": "t", "r_ohm_per_km": 0, "x_ohm_per_km": 1, "end_temperature_celsius": 80}],
                 "feeder": [{"id": "Q", "bus": "N0", "skss_max_mva": 440, "rx_max": 0, "skss_min_mva": 400, "rx_min": 0}]}
                """.formatted(busRows, lines);
    }
}
