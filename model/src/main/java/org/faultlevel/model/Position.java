package org.faultlevel.model;

/**
 * Where a bus is drawn: longitude and latitude, or any plane coordinates. It never affects a result.
 *
 * @param x grows eastwards
 * @param y grows northwards
 */
public record Position(double x, double y) {
    /** Refuses coordinates that are not finite. */
    public Position {
        if (!Double.isFinite(x) || !Double.isFinite(y)) {
            throw new IllegalArgumentException("a position needs finite coordinates, not " + x + ", " + y);
        }
    }
}
