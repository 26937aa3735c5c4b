package com.example.duplex;

import org.faultlevel.spi.Check;
import org.faultlevel.spi.Circuit;
import org.faultlevel.spi.ElementType;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Ohms;
import org.faultlevel.spi.Parameter;
import org.faultlevel.spi.Role;
import org.faultlevel.spi.Schema;

/**
 * A duplex reactor: one coil, fed at its centre, whose two coupled halves each supply a busbar. Load currents in the
 * halves oppose each other's flux, so the voltage drop is small; a fault current meets a half's whole reactance.
 *
 * @param nameplate its data
 */
public record DuplexReactor(Nameplate nameplate) implements Equipment<DuplexReactor> {
    private static final Parameter UR =
            Parameter.positive("ur_kv", "rated voltage").example(20);
    private static final Parameter IR =
            Parameter.positive("ir_ka", "rated current of one half").example(1);
    private static final Parameter UK = Parameter.positive(
                    "uk_percent", "voltage drop over one half, with the other open")
            .example(6);
    private static final Parameter K = Parameter.nonNegative("coupling", "mutual over self inductance")
            .atMost(1)
            .example(0.5);
    private static final Schema SCHEMA = Schema.named("duplex_reactor", Role.PASSIVE, "a centre-fed reactor")
            .withTerminals("centre_bus", "a_bus", "b_bus")
            .withParameters(UR, IR, UK, K);

    @Override
    public DuplexReactor withNameplate(Nameplate changed) {
        return new DuplexReactor(changed);
    }

    /** The element type, which {@code META-INF/services} lists. */
    public static final class Type implements ElementType<DuplexReactor> {
        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public DuplexReactor create(Nameplate nameplate) {
            return new DuplexReactor(nameplate);
        }

        @Override
        public void check(DuplexReactor reactor, Check check) {
            for (int half = 1; half <= 2; half++) {
                if (Math.abs(check.nominalKv(half) - check.nominalKv(0)) > 0) {
                    check.error(
                            SCHEMA.terminals().get(half),
                            "is at {} kV, unlike centre_bus. Correct the bus.",
                            check.nominalKv(half));
                }
            }
        }

        /** The star equivalent of two coupled coils. The phases are not coupled, so all sequences are alike. */
        @Override
        public void describe(DuplexReactor reactor, Circuit circuit) {
            Ohms half = new Ohms(0, reactor.get(UK) / 100 * reactor.get(UR) / (Math.sqrt(3) * reactor.get(IR)));
            int star = circuit.innerNode(circuit.nominalKv(0));
            circuit.series(0, star, half.times(-reactor.get(K)));
            circuit.series(star, 1, half.times(1 + reactor.get(K)));
            circuit.series(star, 2, half.times(1 + reactor.get(K)));
        }
    }
}
