package org.faultlevel.io;

/** Looks at a sheet or CSV file that is none of our tables, to tell elements of an absent plugin from mere notes. */
final class UnknownSheet implements Cells.Sink {
    private final Draft draft;
    private final String name;
    private final String place;
    private final boolean inTableForm;
    private int rowCount;
    private int idColumn = -1;
    private boolean holdsElements;

    /** Unless it is in the form of a table, only elements in it are worth a word. */
    UnknownSheet(Draft draft, String name, String place, boolean inTableForm) {
        this.inTableForm = inTableForm;
        this.draft = draft;
        this.name = name;
        this.place = place;
    }

    @Override
    public boolean accept(int line, Cells cells) {
        if (cells.filled() == 0) {
            return true;
        }
        if (idColumn >= 0) {
            holdsElements = !Template.isMarker(cells.trimmed(idColumn));
            return !holdsElements;
        }
        for (int column = 0; column < cells.count(); column++) {
            if (Spelling.key(cells.text(column)).equals(Layouts.ID.name())) {
                idColumn = column;
            }
        }
        return ++rowCount < SheetReader.MOST_TITLE_ROWS;
    }

    @Override
    public void finish() {
        if (holdsElements) {
            draft.reportUnknownTable(name, place);
        } else if (inTableForm && rowCount > 0 && idColumn < 0) {
            draft.reportIgnoredTable(name, place);
        }
    }
}
