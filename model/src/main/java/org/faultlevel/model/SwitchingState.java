package org.faultlevel.model;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A named departure from the grid's normal state: switches opened or closed, elements taken out or put in service. */
public final class SwitchingState {
    /** The name of the state that changes nothing. */
    public static final String NORMAL = "normal";

    private final String name;
    private final Map<String, Boolean> changes;

    private SwitchingState(String name, Map<String, Boolean> changes) {
        this.name = name;
        this.changes = Collections.unmodifiableMap(changes);
    }

    /** Returns a state that changes nothing yet. */
    public static SwitchingState named(String name) {
        return new SwitchingState(name, Map.of());
    }

    /** Returns a state with the given {@link #changes}. */
    public static SwitchingState of(String name, Map<String, Boolean> changes) {
        return new SwitchingState(name, new LinkedHashMap<>(changes));
    }

    /** Returns a copy that also opens this switch, or takes this element out of service. */
    public SwitchingState off(String id) {
        return with(id, false);
    }

    /** Returns a copy that also closes this switch, or puts this element in service. */
    public SwitchingState on(String id) {
        return with(id, true);
    }

    private SwitchingState with(String id, boolean on) {
        Map<String, Boolean> more = new LinkedHashMap<>(changes);
        more.put(id, on);
        return new SwitchingState(name, more);
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns, by the id of a switch or element, true for closed or in service and false for open or out. */
    public Map<String, Boolean> changes() {
        return changes;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SwitchingState that && name.equals(that.name) && changes.equals(that.changes);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return "state \"" + name + "\" " + changes;
    }
}
