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
 * What a busbar withstands.
 *
 * @param nameplate its data
 */
public record BusbarRating(Nameplate nameplate) implements Equipment<BusbarRating> {
    static final Parameter IKSS = Parameter.positive("ikss_ka", "limit on Ik'', such as a design fault level")
            .atMost(1000)
            .optional();
    static final Parameter SHORT_TIME = Parameter.positive("short_time_ka", "rated short-time current")
            .atMost(1000)
            .optional()
            .example(16);
    static final Parameter RATED_TIME = Parameter.positive("short_time_s", "rated duration of short_time_ka")
            .atMost(60)
            .orElse(1);
    static final Parameter PEAK = Parameter.positive("peak_ka", "rated peak current; by default from short_time_ka")
            .atMost(1000)
            .optional();
    static final Parameter TK = Parameter.positive(
                    "tk_s", "fault duration: the backup clearing time, reclosures summed; by default --tk")
            .atMost(60)
            .optional();
    static final Schema SCHEMA = Schema.named(
                    "busbar_rating", Role.DATA, "what a busbar withstands, for duty and headroom")
            .withTerminals("bus")
            .withParameters(IKSS, SHORT_TIME, RATED_TIME, PEAK, TK);

    /** Returns a rating of this bus. */
    public static BusbarRating at(String bus) {
        return new BusbarRating(Nameplate.of(SCHEMA, bus));
    }

    @Override
    public BusbarRating withNameplate(Nameplate changed) {
        return new BusbarRating(changed);
    }

    /** Returns a copy with {@code ikss_ka}: limit on Ik'', such as a design fault level. */
    public BusbarRating ikssKa(double value) {
        return with(IKSS, value);
    }

    /** Returns a copy with {@code short_time_ka}: rated short-time current. */
    public BusbarRating shortTimeKa(double value) {
        return with(SHORT_TIME, value);
    }

    /** Returns a copy with {@code short_time_s}: rated duration of short_time_ka. */
    public BusbarRating shortTimeS(double value) {
        return with(RATED_TIME, value);
    }

    /** Returns a copy with {@code peak_ka}: rated peak current; by default from short_time_ka. */
    public BusbarRating peakKa(double value) {
        return with(PEAK, value);
    }

    /** Returns a copy with {@code tk_s}: fault duration: the backup clearing time, reclosures summed; by default --tk. */
    public BusbarRating tkS(double value) {
        return with(TK, value);
    }

    /** The element type. */
    public static final class Type implements ElementType<BusbarRating> {
        /** For {@link ServiceLoader}. */
        public Type() {}

        @Override
        public Schema schema() {
            return SCHEMA;
        }

        @Override
        public BusbarRating create(Nameplate nameplate) {
            return new BusbarRating(nameplate);
        }

        @Override
        public void check(BusbarRating data, Check check) {
            if (!data.has(IKSS) && !data.has(SHORT_TIME) && !data.has(PEAK)) {
                check.error(SHORT_TIME, "missing. Give it, or ikss_ka, or peak_ka.");
            }
        }

        @Override
        public void describe(BusbarRating data, Circuit circuit) {}
    }
}
