package com.example.rules;

import org.faultlevel.spi.Check;
import org.faultlevel.spi.Circuit;
import org.faultlevel.spi.ElementType;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Parameter;
import org.faultlevel.spi.Role;
import org.faultlevel.spi.Schema;

/**
 * How a transformer runs before the fault, seen from its low-voltage side. It is data only: no part of the circuit.
 *
 * @param nameplate its data
 */
public record OperatingPoint(Nameplate nameplate) implements Equipment<OperatingPoint> {
    static final Parameter TRANSFORMER = Parameter.reference("transformer", "whose point it is", "transformer")
            .example("T1");
    static final Parameter UB = Parameter.positive("ub_kv", "highest operating voltage of the low-voltage side")
            .example(21);
    static final Parameter IB = Parameter.nonNegative(
                    "ib_ka", "highest operating current of that side, in one transformer")
            .example(1);
    static final Parameter PHI = Parameter.number("phi_degree", "angle by which that current lags")
            .atLeast(-90)
            .atMost(90)
            .example(30);
    static final Schema SCHEMA = Schema.named("operating_point", Role.DATA, "a transformer's load before the fault")
            .withParameters(TRANSFORMER, UB, IB, PHI);

    @Override
    public OperatingPoint withNameplate(Nameplate changed) {
        return new OperatingPoint(changed);
    }

    static double ratedKa(Equipment<?> transformer) {
        return transformer.get("sn_mva") / (Math.sqrt(3) * transformer.get("vn_lv_kv"));
    }

    /** The element type, which {@code META-INF/services} lists. */
    public static final class Type implements ElementType<OperatingPoint> {
        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public OperatingPoint create(Nameplate nameplate) {
            return new OperatingPoint(nameplate);
        }

        @Override
        public void check(OperatingPoint point, Check check) {
            if (check.element(point.nameplate().text(TRANSFORMER)).orElse(null) instanceof Equipment<?> transformer
                    && transformer.type().equals("transformer")) {
                if (Math.abs(point.get(UB) / transformer.get("vn_lv_kv") - 1) > 0.2) {
                    check.error(UB, "{} is far from vn_lv_kv. Give the low-voltage side's.", point.get(UB));
                }
                if (point.get(IB) > 2 * ratedKa(transformer)) {
                    check.error(IB, "{} is over twice the rated current. Is it in amperes?", point.get(IB));
                }
            }
        }

        @Override
        public void describe(OperatingPoint point, Circuit circuit) {}
    }
}
