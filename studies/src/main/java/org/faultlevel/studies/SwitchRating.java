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
 * What a breaker, fuse or other switching device makes, breaks and withstands.
 *
 * @param nameplate its data
 */
public record SwitchRating(Nameplate nameplate) implements Equipment<SwitchRating> {
    static final Parameter ELEMENT =
            Parameter.reference("element", "the switch, or the element at whose terminal the device is");
    static final Parameter BUS = Parameter.text("bus", "the bus of that terminal; not needed for a switch")
            .optional();
    static final Parameter KIND = Parameter.text(
                    "kind",
                    "the kind of device; by default the switch's own",
                    "breaker",
                    "fuse",
                    "load_break",
                    "disconnector")
            .optional()
            .example("breaker");
    static final Parameter BREAKING = Parameter.positive("breaking_ka", "rated breaking current; Icu up to 1 kV")
            .atMost(1000)
            .optional()
            .example(16);
    static final Parameter PEAK = Parameter.positive(
                    "peak_ka", "rated making and peak current; by default from the r.m.s. rating")
            .atMost(1000)
            .optional();
    static final Parameter SHORT_TIME = Parameter.positive("short_time_ka", "rated short-time current")
            .atMost(1000)
            .optional();
    static final Parameter RATED_TIME = Parameter.positive("short_time_s", "rated duration of short_time_ka")
            .atMost(60)
            .orElse(1);
    static final Parameter DC = Parameter.positive(
                    "dc_percent", "rated DC share at tmin_s; by default that of a 45 ms time constant")
            .atMost(100)
            .optional();
    static final Parameter TMIN = Parameter.positive(
                    "tmin_s", "shortest relay time plus opening time; by default --tmin")
            .atMost(10)
            .optional();
    static final Parameter TK = Parameter.positive(
                    "tk_s", "fault duration: the backup clearing time, reclosures summed; by default --tk")
            .atMost(60)
            .optional();
    static final Schema SCHEMA = Schema.named(
                    "switch_rating", Role.DATA, "what a breaker, fuse or switch withstands, for duty and headroom")
            .withParameters(ELEMENT, BUS, KIND, BREAKING, PEAK, SHORT_TIME, RATED_TIME, DC, TMIN, TK);

    /** Returns a rating of a switch. */
    public static SwitchRating of(String switchId) {
        return new SwitchRating(Nameplate.of(SCHEMA))
                .withId("switch_rating:" + switchId)
                .with(ELEMENT, switchId);
    }

    /** Returns a rating of the device at the terminal that an element or coupler has at a bus. */
    public static SwitchRating at(String elementId, String busId) {
        return of(elementId).withId("switch_rating:" + elementId + "@" + busId).with(BUS, busId);
    }

    @Override
    public SwitchRating withNameplate(Nameplate changed) {
        return new SwitchRating(changed);
    }

    /** Returns a copy with {@code kind}: the kind of device; by default the switch's own. */
    public SwitchRating kind(String value) {
        return with(KIND, value);
    }

    /** Returns a copy with {@code breaking_ka}: rated breaking current; Icu up to 1 kV. */
    public SwitchRating breakingKa(double value) {
        return with(BREAKING, value);
    }

    /** Returns a copy with {@code peak_ka}: rated making and peak current; by default from the r.m.s. rating. */
    public SwitchRating peakKa(double value) {
        return with(PEAK, value);
    }

    /** Returns a copy with {@code short_time_ka}: rated short-time current. */
    public SwitchRating shortTimeKa(double value) {
        return with(SHORT_TIME, value);
    }

    /** Returns a copy with {@code short_time_s}: rated duration of short_time_ka. */
    public SwitchRating shortTimeS(double value) {
        return with(RATED_TIME, value);
    }

    /** Returns a copy with {@code dc_percent}: rated DC share at tmin_s; by default that of a 45 ms time constant. */
    public SwitchRating dcPercent(double value) {
        return with(DC, value);
    }

    /** Returns a copy with {@code tmin_s}: shortest relay time plus opening time; by default --tmin. */
    public SwitchRating tminS(double value) {
        return with(TMIN, value);
    }

    /** Returns a copy with {@code tk_s}: fault duration: the backup clearing time, reclosures summed; by default --tk. */
    public SwitchRating tkS(double value) {
        return with(TK, value);
    }

    /** The element type. */
    public static final class Type implements ElementType<SwitchRating> {
        /** For {@link ServiceLoader}. */
        public Type() {}

        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public SwitchRating create(Nameplate nameplate) {
            return new SwitchRating(nameplate);
        }

        @Override
        public void check(SwitchRating data, Check check) {
            if (!data.has(BREAKING) && !data.has(SHORT_TIME) && !data.has(PEAK)) {
                check.error(BREAKING, "missing. Give it, or short_time_ka, or peak_ka.");
            }
            if (data.get(DC) < 1) {
                check.warning(
                        DC,
                        "{} is unusually small. If that is a fraction, write {}.",
                        data.get(DC),
                        100 * data.get(DC));
            }
        }

        @Override
        public void describe(SwitchRating data, Circuit circuit) {}
    }
}
