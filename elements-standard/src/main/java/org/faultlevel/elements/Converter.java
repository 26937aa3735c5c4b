package org.faultlevel.elements;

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
 * Generation or storage behind a full converter: a positive-sequence current source of k times its rated current.
 *
 * @param nameplate its data
 */
public record Converter(Nameplate nameplate) implements Equipment<Converter> {
    private static final Parameter SN =
            Parameter.nonNegative("sn_mva", "rated power").example(2);
    private static final Parameter K = Parameter.nonNegative("k", "short-circuit current over rated current")
            .example(1.2);
    private static final Parameter ANGLE = Parameter.number(
                    "current_angle_degree", "angle of its current; only the pandapower rule set uses it")
            .optional();
    private static final Schema SCHEMA = Schema.named(
                    "converter", Role.CONVERTER, "wind, solar or storage behind a full converter")
            .withTerminals("bus")
            .withParameters(SN, K, ANGLE);
    private static final double GREATEST_USUAL_K = 10;

    /** Returns a converter at this bus. */
    public static Converter at(String bus) {
        return new Converter(Nameplate.of(SCHEMA, bus));
    }

    @Override
    public Converter withNameplate(Nameplate changed) {
        return new Converter(changed);
    }

    /** Returns a copy with {@code sn_mva}: rated power. */
    public Converter snMva(double value) {
        return with(SN, value);
    }

    /** Returns a copy with {@code k}: short-circuit current over rated current. */
    public Converter k(double value) {
        return with(K, value);
    }

    /** Returns a copy with {@code current_angle_degree}: angle of its current; only the pandapower rule set uses it. */
    public Converter currentAngleDegree(double value) {
        return with(ANGLE, value);
    }

    /** The element type. */
    public static final class Type implements ElementType<Converter> {
        /** For {@link ServiceLoader}. */
        public Type() {}

        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public Converter create(Nameplate nameplate) {
            return new Converter(nameplate);
        }

        @Override
        public void check(Converter converter, Check check) {
            if (converter.get(K) > GREATEST_USUAL_K) {
                check.warning(
                        K,
                        "{} is unusually large. If that is percent, write {}.",
                        converter.get(K),
                        converter.get(K) / 100);
            } else if (converter.get(K) * converter.get(SN) == 0) {
                check.warning(
                        converter.get(K) == 0 ? K : SN,
                        "is 0, so the converter feeds no fault. Give it, unless that is meant.");
            }
        }

        @Override
        public void describe(Converter converter, Circuit circuit) {
            double ratedKa = converter.get(SN) / (Voltages.SQRT3 * circuit.nominalKv(0));
            circuit.currentSource(0, converter.get(K) * ratedKa, converter.get(ANGLE));
        }
    }
}
