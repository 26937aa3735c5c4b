package org.faultlevel.io;

import java.util.ArrayList;
import java.util.List;
import org.faultlevel.model.Problem;

/** The sheets of one workbook, or the files of one folder, on their way into a draft. */
final class SheetSet {
    private final Draft draft;
    private final Values.Marks marks = new Values.Marks();
    private final List<Values> unsettled = new ArrayList<>();

    SheetSet(Draft draft) {
        this.draft = draft;
    }

    /** Returns the reader of a table, or of the sheet that continues one. */
    SheetReader reader(Layout layout, String place, Guard guard, Values.Habit habit, boolean continued) {
        if (draft.find(layout) != null && !continued) {
            draft.report(Problem.error("the table {} is given twice. Join the two, or remove one.", layout.name())
                    .in(place));
        }
        Rows rows = draft.table(layout);
        Values values = new Values(draft, rows, habit, marks);
        unsettled.add(values);
        return new SheetReader(draft, rows, new Source(place, guard == Guard.GRID_WORKBOOK, layout), values, guard);
    }

    void finish() {
        unsettled.forEach(Values::settle);
    }
}
