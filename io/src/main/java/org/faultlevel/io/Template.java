package org.faultlevel.io;

import org.faultlevel.spi.Need;
import org.faultlevel.spi.Parameter;

/** The empty grid that a planner fills in, and the rows of help that stand in it. */
final class Template {
    static final String UNIT = "#unit";
    static final String HELP = "#help";
    static final String EXAMPLE = "#example";

    private Template() {}

    /** Returns every table without rows; of the named types, those that the catalogue has too. */
    static Draft of(Layouts layouts) {
        Draft draft = new Draft(layouts).stamped();
        draft.settings().markGap(0, layouts.grid.field(Layouts.FREQUENCY));
        Draft catalogue = NamedTypes.catalogue(layouts);
        for (Layout layout : layouts.all()) {
            if (layout.kind() != Layout.Kind.NAMED_TYPE || catalogue.find(layout) != null) {
                draft.table(layout);
            }
        }
        return draft;
    }

    /** Returns whether a row with this key is help and not data. */
    static boolean isMarker(String key) {
        return key.equalsIgnoreCase(UNIT) || key.equalsIgnoreCase(HELP) || key.equalsIgnoreCase(EXAMPLE);
    }

    /** Returns whether a cell still holds the template's example, however a spreadsheet has saved it. */
    static boolean isExample(Layout layout, int field, String text) {
        String example = layout.parameter(field).example();
        Decimals.Reading typed = Decimals.read(text, "");
        Decimals.Reading expected = Decimals.read(example, "");
        return (typed != null && expected != null) ? typed.value() == expected.value() : text.equalsIgnoreCase(example);
    }

    /** Returns the cell of a row of help. */
    static String cell(String marker, Layout layout, int field) {
        Parameter parameter = layout.parameter(field);
        if (field == Layout.KEY) {
            return marker;
        }
        return switch (marker) {
            case UNIT -> parameter.kind() == Parameter.Kind.FLAG ? "yes/no" : parameter.unit();
            case HELP -> help(parameter, layout.kind() != Layout.Kind.NAMED_TYPE);
            default -> parameter.example();
        };
    }

    /** Returns one line that says what the field is and when it is needed. */
    static String help(Parameter parameter, boolean withNeed) {
        String help = parameter.help();
        if (parameter.kind() == Parameter.Kind.TEXT && !parameter.choices().isEmpty()) {
            help += ": " + parameter.range();
        }
        String fallback = Double.isNaN(parameter.defaultValue()) ? "" : Decimals.exact(parameter.defaultValue());
        if (!withNeed || parameter.kind() == Parameter.Kind.FLAG) {
            return help;
        } else if (parameter.need() == Need.NEVER) {
            return help + (fallback.isEmpty() ? " (optional)" : " (" + fallback + " unless given)");
        }
        return help + " (needed" + (parameter.need() == Need.ALWAYS ? "" : " for " + parameter.need())
                + parameter
                        .excusedBy()
                        .map(other -> ", unless " + other + " is given")
                        .orElse("")
                + (fallback.isEmpty() ? ")" : "; else " + fallback + " is assumed)");
    }
}
