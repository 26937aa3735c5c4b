package org.faultlevel.testkit;

import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Parameter;

/**
 * A change of the units of voltage and impedance, under which a sound formula keeps its form.
 *
 * @param volts the factor on voltages
 * @param ohms the factor on impedances
 */
record Scale(double volts, double ohms) {
    static final Scale NONE = new Scale(1, 1);

    double amperes() {
        return volts / ohms;
    }

    /** Units that are not electrical, such as km and %, stay as they are. */
    private double of(String unit) {
        return switch (unit.replaceFirst("/k?m$", "").replaceFirst("^[nµmkMG](?=.)", "")) {
            case "V" -> volts;
            case "A" -> amperes();
            case "VA", "W", "var", "Wh" -> volts * amperes();
            case "Ω", "H" -> ohms;
            case "S", "F" -> 1 / ohms;
            default -> 1;
        };
    }

    Nameplate applyTo(Nameplate data) {
        Nameplate.Builder scaled = data.toBuilder();
        for (Parameter parameter : data.schema().parameters()) {
            if (parameter.kind() == Parameter.Kind.NUMBER
                    && of(parameter.unit()) != 1
                    && !Double.isNaN(data.number(parameter))) {
                scaled.set(parameter, data.number(parameter) * of(parameter.unit()));
            }
        }
        return scaled.build();
    }
}
