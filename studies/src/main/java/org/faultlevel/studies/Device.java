package org.faultlevel.studies;

import java.util.List;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.iec60909.Options;

/** A busbar, switching device or line with its limits. Devices are told apart by identity. */
final class Device {
    /**
     * The times of a fault.
     *
     * @param durationS Tk
     * @param delayS tmin
     */
    record Timing(double durationS, double delayS) {
        static Timing of(Options options) {
            return new Timing(options.faultDurationS(), options.minimumDelayS());
        }

        Calculation applyTo(Calculation calculation) {
            return equals(of(calculation.options()))
                    ? calculation
                    : calculation.withOptions(
                            calculation.options().withFaultDurationS(durationS).withMinimumDelayS(delayS));
        }
    }

    final Subject subject;

    /** Where it carries current; none for a busbar. */
    final List<Terminal> terminals;

    final Timing timing;
    final List<Limit> limits;

    Device(Subject subject, List<Terminal> terminals, Timing timing, List<Limit> limits) {
        this.subject = subject;
        this.terminals = terminals;
        this.timing = timing;
        this.limits = limits;
    }

    boolean isRated() {
        return limits.stream().anyMatch(Limit::isRated);
    }

    boolean isBusbar() {
        return terminals.isEmpty();
    }

    /** Returns whether it may be closed onto a fault. */
    boolean makes() {
        return !subject.type().equals("cable") && !subject.type().equals("disconnector");
    }
}
