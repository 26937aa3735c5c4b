package org.faultlevel.io;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Problem;

/** The overlay that has an empty cell for each missing value. */
final class Gaps {
    private Gaps() {}

    private static boolean isGap(Problem problem) {
        return problem.isError() && problem.template().startsWith("missing");
    }

    static Draft of(List<Problem> problems, Grid grid, Layouts layouts) {
        Draft draft = new Draft(layouts).stamped();
        Map<Layout, Map<String, Integer>> indexes = new HashMap<>();
        for (Problem problem : problems) {
            Layout layout = layouts.named(problem.type());
            int field = layout == null ? -1 : layout.find(problem.field());
            if (layout == null || field <= Layout.KEY || problem.id().isEmpty() || !isGap(problem)) {
                continue;
            }
            Rows rows = draft.table(layout);
            int row = indexes.computeIfAbsent(layout, unused -> new HashMap<>())
                    .computeIfAbsent(problem.id(), id -> addRow(rows, id, grid));
            rows.markGap(row, field);
        }
        return draft;
    }

    /** The name goes into the note, so that the planner knows the element and the overlay does not set the name. */
    private static int addRow(Rows rows, String id, Grid grid) {
        int row = rows.add();
        rows.set(row, Layout.KEY, id);
        int note = rows.layout().field(Layouts.NOTE);
        if (rows.layout().kind() == Layout.Kind.ELEMENT && rows.layout().isNote(note) && grid.elementIndex(id) >= 0) {
            rows.set(row, note, grid.elements().get(grid.elementIndex(id)).name());
        }
        return row;
    }

    static int count(Draft gaps) {
        int count = 0;
        for (Rows rows : gaps.tables()) {
            for (int row = 0; row < rows.size(); row++) {
                for (int field = 0; field < rows.layout().size(); field++) {
                    count += rows.isGap(row, field) ? 1 : 0;
                }
            }
        }
        return count;
    }
}
