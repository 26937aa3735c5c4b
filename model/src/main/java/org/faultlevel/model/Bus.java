package org.faultlevel.model;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A busbar or any other node of the grid. Immutable: the methods that take a value return a changed copy. */
public final class Bus {
    private final String id;
    private final double vnKv;
    private final String name;
    private final boolean inService;
    private final @Nullable Position position;

    private Bus(String id, double vnKv, String name, boolean inService, @Nullable Position position) {
        this.id = Objects.requireNonNull(id);
        this.vnKv = vnKv;
        this.name = Objects.requireNonNull(name);
        this.inService = inService;
        this.position = position;
    }

    /** Returns a bus in service with the given nominal line-to-line voltage. */
    public static Bus of(String id, double vnKv) {
        return new Bus(id, vnKv, "", true, null);
    }

    /** Returns the id, unique among the grid's buses. */
    public String id() {
        return id;
    }

    /** Returns the nominal line-to-line voltage Un. */
    public double vnKv() {
        return vnKv;
    }

    /** Returns the name for people, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns whether the bus is in service. */
    public boolean inService() {
        return inService;
    }

    /** Returns where the bus is drawn. */
    public Optional<Position> position() {
        return Optional.ofNullable(position);
    }

    /** Returns a copy with this name. */
    public Bus named(String newName) {
        return new Bus(id, vnKv, newName, inService, position);
    }

    /** Returns a copy in or out of service. */
    public Bus withInService(boolean newInService) {
        return new Bus(id, vnKv, name, newInService, position);
    }

    /** Returns a copy drawn at this position. */
    public Bus at(Position newPosition) {
        return new Bus(id, vnKv, name, inService, newPosition);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Bus bus
                && id.equals(bus.id)
                && Double.compare(vnKv, bus.vnKv) == 0
                && name.equals(bus.name)
                && inService == bus.inService
                && Objects.equals(position, bus.position);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return "bus \"" + id + "\" (" + vnKv + " kV)";
    }
}
