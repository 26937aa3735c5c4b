package org.faultlevel.studies;

import java.util.List;
import java.util.ServiceLoader;
import org.faultlevel.spi.Check;
import org.faultlevel.spi.Circuit;
import org.faultlevel.spi.ElementType;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Parameter;
import org.faultlevel.spi.Role;
import org.faultlevel.spi.Schema;

/**
 * An overcurrent relay or a fuse, which looks from its bus into its element.
 *
 * @param nameplate its data
 */
public record Relay(Nameplate nameplate) implements Equipment<Relay> {
    static final Parameter ELEMENT =
            Parameter.reference("element", "the switch, or the element at whose terminal the device is");
    static final Parameter BUS = Parameter.text("bus", "the bus of that terminal; not needed for a switch")
            .optional();
    static final Parameter PICKUP = Parameter.positive(
                    "pickup_a", "pick-up of the phase element in primary amperes, or a fuse's melting current")
            .optional()
            .example(600);
    static final Parameter EARTH_PICKUP = Parameter.positive(
                    "earth_pickup_a", "pick-up of the earth element in primary amperes")
            .optional();
    static final Parameter TOWARDS_BUS =
            Parameter.flag("towards_bus", "it looks from the element into the bus, as an incomer does");
    static final Parameter DIRECTIONAL = Parameter.flag("directional", "it sees forward current only");
    static final Parameter PHASES = Parameter.text("phases", "the phases that it measures; by default abc", "abc", "ac")
            .optional();
    static final Parameter LOAD =
            Parameter.positive("load_a", "highest load current").optional();
    static final Schema SCHEMA = Schema.named("relay", Role.DATA, "an overcurrent relay or a fuse, for protection")
            .withParameters(ELEMENT, BUS, PICKUP, EARTH_PICKUP, TOWARDS_BUS, DIRECTIONAL, PHASES, LOAD);
    private static final double LEAST_USUAL_PICKUP_A = 10;
    private static final double LEAST_USUAL_CURRENT_A = 2;

    /** Returns a relay at a switch. */
    public static Relay of(String switchId) {
        return new Relay(Nameplate.of(SCHEMA)).withId("relay:" + switchId).with(ELEMENT, switchId);
    }

    /** Returns a relay at the terminal that an element or coupler has at a bus. */
    public static Relay at(String elementId, String busId) {
        return of(elementId).withId("relay:" + elementId + "@" + busId).with(BUS, busId);
    }

    @Override
    public Relay withNameplate(Nameplate changed) {
        return new Relay(changed);
    }

    /** Returns a copy with {@code pickup_a}: pick-up of the phase element in primary amperes, or a fuse's melting current. */
    public Relay pickupA(double value) {
        return with(PICKUP, value);
    }

    /** Returns a copy with {@code earth_pickup_a}: pick-up of the earth element in primary amperes. */
    public Relay earthPickupA(double value) {
        return with(EARTH_PICKUP, value);
    }

    /** Returns a copy with {@code towards_bus}: it looks from the element into the bus, as an incomer does. */
    public Relay towardsBus(boolean value) {
        return with(TOWARDS_BUS, value);
    }

    /** Returns a copy with {@code directional}: it sees forward current only. */
    public Relay directional(boolean value) {
        return with(DIRECTIONAL, value);
    }

    /** Returns a copy with {@code phases}: the phases that it measures; by default abc. */
    public Relay phases(String value) {
        return with(PHASES, value);
    }

    /** Returns a copy with {@code load_a}: highest load current. */
    public Relay loadA(double value) {
        return with(LOAD, value);
    }

    /** The element type. */
    public static final class Type implements ElementType<Relay> {
        /** For {@link ServiceLoader}. */
        public Type() {}

        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public Relay create(Nameplate nameplate) {
            return new Relay(nameplate);
        }

        @Override
        public void check(Relay data, Check check) {
            if (!data.has(PICKUP) && !data.has(EARTH_PICKUP)) {
                check.error(PICKUP, "missing. Give it, or earth_pickup_a.");
            }
            for (Parameter current : List.of(PICKUP, EARTH_PICKUP, LOAD)) {
                if (data.get(current) < (current.equals(PICKUP) ? LEAST_USUAL_PICKUP_A : LEAST_USUAL_CURRENT_A)) {
                    check.warning(
                            current,
                            "{} is unusually small. Give primary amperes, not kA or secondary ones.",
                            data.get(current));
                }
            }
        }

        @Override
        public void describe(Relay data, Circuit circuit) {}
    }
}
