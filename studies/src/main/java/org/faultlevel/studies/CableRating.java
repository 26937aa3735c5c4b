package org.faultlevel.studies;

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
 * The heat that a cable or overhead line withstands.
 *
 * @param nameplate its data
 */
public record CableRating(Nameplate nameplate) implements Equipment<CableRating> {
    static final Parameter ELEMENT = Parameter.reference("element", "the line");
    static final Parameter SHORT_TIME = Parameter.positive(
                    "short_time_ka", "the maker's conductor current for 1 s, which prevails")
            .atMost(1000)
            .optional();
    static final Parameter SECTION = Parameter.positive("section_mm2", "cross-section of one conductor")
            .atMost(10_000)
            .unless(SHORT_TIME)
            .example(95);
    static final Parameter CONDUCTOR = Parameter.text("conductor", "conductor material, cu or al", "cu", "al")
            .unless(SHORT_TIME)
            .example("al");
    static final Parameter INSULATION = Parameter.text(
                    "insulation",
                    "insulation, which gives the temperatures",
                    "pvc",
                    "xlpe",
                    "epr",
                    "rubber",
                    "paper",
                    "bare")
            .optional()
            .example("xlpe");
    static final Parameter START = Parameter.number("start_celsius", "conductor temperature before the fault")
            .atLeast(-50)
            .atMost(1000)
            .optional();
    static final Parameter END = Parameter.positive("end_celsius", "highest conductor temperature allowed")
            .atMost(1000)
            .optional();
    static final Parameter SCREEN = Parameter.positive("screen_short_time_ka", "the screen's current for 1 s")
            .atMost(1000)
            .optional();
    static final Parameter TK = Parameter.positive(
                    "tk_s", "fault duration, up to which heating is adiabatic; by default --tk")
            .atMost(5)
            .optional();
    static final Schema SCHEMA = Schema.named(
                    "cable_rating", Role.DATA, "the heat that a line withstands, for duty and headroom")
            .withParameters(ELEMENT, SHORT_TIME, SECTION, CONDUCTOR, INSULATION, START, END, SCREEN, TK);

    /** Returns a rating of this line. */
    public static CableRating of(String lineId) {
        return new CableRating(Nameplate.of(SCHEMA))
                .withId("cable_rating:" + lineId)
                .with(ELEMENT, lineId);
    }

    @Override
    public CableRating withNameplate(Nameplate changed) {
        return new CableRating(changed);
    }

    /** Returns a copy with {@code short_time_ka}: the maker's conductor current for 1 s, which prevails. */
    public CableRating shortTimeKa(double value) {
        return with(SHORT_TIME, value);
    }

    /** Returns a copy with {@code section_mm2}: cross-section of one conductor. */
    public CableRating sectionMm2(double value) {
        return with(SECTION, value);
    }

    /** Returns a copy with {@code conductor}: conductor material, cu or al. */
    public CableRating conductor(String value) {
        return with(CONDUCTOR, value);
    }

    /** Returns a copy with {@code insulation}: insulation, which gives the temperatures. */
    public CableRating insulation(String value) {
        return with(INSULATION, value);
    }

    /** Returns a copy with {@code start_celsius}: conductor temperature before the fault. */
    public CableRating startCelsius(double value) {
        return with(START, value);
    }

    /** Returns a copy with {@code end_celsius}: highest conductor temperature allowed. */
    public CableRating endCelsius(double value) {
        return with(END, value);
    }

    /** Returns a copy with {@code screen_short_time_ka}: the screen's current for 1 s. */
    public CableRating screenShortTimeKa(double value) {
        return with(SCREEN, value);
    }

    /** Returns a copy with {@code tk_s}: fault duration, up to which heating is adiabatic; by default --tk. */
    public CableRating tkS(double value) {
        return with(TK, value);
    }

    /** The element type. */
    public static final class Type implements ElementType<CableRating> {
        /** For {@link ServiceLoader}. */
        public Type() {}

        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public CableRating create(Nameplate nameplate) {
            return new CableRating(nameplate);
        }

        @Override
        public void check(CableRating data, Check check) {
            if (!data.has(SHORT_TIME) && !data.has(INSULATION) && !(data.has(START) && data.has(END))) {
                check.error(INSULATION, "missing. Give it, or start_celsius and end_celsius, or short_time_ka.");
            } else if (ConductorHeat.startCelsius(data) >= ConductorHeat.endCelsius(data)) {
                check.error(
                        data.has(END) ? END : START,
                        "the conductor would start at {} °C and end at {} °C. Give an end above the start.",
                        ConductorHeat.startCelsius(data),
                        ConductorHeat.endCelsius(data));
            }
        }

        @Override
        public void describe(CableRating data, Circuit circuit) {}
    }
}
