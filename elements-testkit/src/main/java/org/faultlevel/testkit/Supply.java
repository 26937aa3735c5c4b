package org.faultlevel.testkit;

import org.faultlevel.spi.Circuit;
import org.faultlevel.spi.ElementType;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Ohms;
import org.faultlevel.spi.Parameter;
import org.faultlevel.spi.Role;
import org.faultlevel.spi.Schema;

/**
 * The bench's own source, so that the contract names no standard element.
 *
 * @param nameplate its data
 */
record Supply(Nameplate nameplate) implements Equipment<Supply> {
    private static final Parameter Z = Parameter.positive("z_ohm", "internal impedance");
    private static final Schema SCHEMA = Schema.named("testkit_supply", Role.FEEDER, "feeds a terminal under test")
            .withTerminals("bus")
            .withParameters(Z);

    static Supply at(String bus, double zOhm) {
        return new Supply(Nameplate.of(SCHEMA, bus)).with(Z, zOhm);
    }

    @Override
    public Supply withNameplate(Nameplate changed) {
        return new Supply(changed);
    }

    static final class Type implements ElementType<Supply> {
        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public Supply create(Nameplate nameplate) {
            return new Supply(nameplate);
        }

        @Override
        public void describe(Supply supply, Circuit circuit) {
            circuit.shunt(0, Ohms.polar(supply.get(Z), 0.1));
        }
    }
}
