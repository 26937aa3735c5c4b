package org.faultlevel.model;

import org.jspecify.annotations.Nullable;

/**
 * A switching device: a coupler between two buses, or a device between a bus and an element's terminal. Immutable: the
 * methods that take a value return a changed copy.
 */
public final class Switch {
    /** What a device is built to do. It matters to its duty, not to any current. */
    public enum Kind {
        /** Not stated. */
        UNSPECIFIED,
        /** Makes and breaks fault currents. */
        BREAKER,
        /** Makes fault currents, but breaks load currents only. */
        LOAD_BREAK,
        /** Only carries fault currents. */
        DISCONNECTOR,
        /** Breaks fault currents by melting. */
        FUSE
    }

    private record Place(String id, String bus, String target, boolean coupler) {}

    private final Place place;
    private final String name;
    private final Kind kind;
    private final boolean closed;
    private final double rOhm;
    private final double xOhm;

    private Switch(Place place, String name, Kind kind, boolean closed, double rOhm, double xOhm) {
        this.place = place;
        this.name = name;
        this.kind = kind;
        this.closed = closed;
        this.rOhm = rOhm;
        this.xOhm = xOhm;
    }

    /** Returns a closed coupler between two buses. */
    public static Switch between(String id, String bus, String otherBus) {
        return new Switch(new Place(id, bus, otherBus, true), "", Kind.UNSPECIFIED, true, 0, 0);
    }

    /** Returns a closed switch between a bus and the terminal that an element has at that bus. */
    public static Switch atTerminal(String id, String bus, String element) {
        return new Switch(new Place(id, bus, element, false), "", Kind.UNSPECIFIED, true, 0, 0);
    }

    /** Returns the id, unique among the grid's elements and switches. */
    public String id() {
        return place.id();
    }

    /** Returns the id of the bus on the switch's first side. */
    public String bus() {
        return place.bus();
    }

    /** Returns the id of what is on the other side: a bus for a coupler, and otherwise an element. */
    public String target() {
        return place.target();
    }

    /** Returns whether the switch joins two buses. */
    public boolean isCoupler() {
        return place.coupler();
    }

    /** Returns the name for people, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns the kind of device. */
    public Kind kind() {
        return kind;
    }

    /** Returns whether the switch is closed. */
    public boolean closed() {
        return closed;
    }

    /** Returns the resistance of a closed coupler; normally 0. */
    public double rOhm() {
        return rOhm;
    }

    /** Returns the reactance of a closed coupler; normally 0. */
    public double xOhm() {
        return xOhm;
    }

    /** Returns a copy with this name. */
    public Switch named(String newName) {
        return new Switch(place, newName, kind, closed, rOhm, xOhm);
    }

    /** Returns a copy of this kind. */
    public Switch withKind(Kind newKind) {
        return new Switch(place, name, newKind, closed, rOhm, xOhm);
    }

    /** Returns a closed or an open copy. */
    public Switch withClosed(boolean newClosed) {
        return new Switch(place, name, kind, newClosed, rOhm, xOhm);
    }

    /** Returns a copy with an impedance, alike in all sequences. Only a coupler may have one. */
    public Switch withImpedance(double newROhm, double newXOhm) {
        return new Switch(place, name, kind, closed, newROhm, newXOhm);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Switch that
                && place.equals(that.place)
                && name.equals(that.name)
                && kind == that.kind
                && closed == that.closed
                && Double.compare(rOhm, that.rOhm) == 0
                && Double.compare(xOhm, that.xOhm) == 0;
    }

    @Override
    public int hashCode() {
        return id().hashCode();
    }

    @Override
    public String toString() {
        return "switch \"" + id() + "\" (" + bus() + " to " + target() + (closed ? ", closed)" : ", open)");
    }
}
