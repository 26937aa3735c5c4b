package org.faultlevel.elements;

import org.faultlevel.spi.Check;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Formula;
import org.faultlevel.spi.Ohms;
import org.faultlevel.spi.Parameter;

/**
 * A transformer's short-circuit voltage and its resistive part.
 *
 * @param vk the parameter of the whole
 * @param vkr the parameter of the resistive part
 */
record ShortCircuitVoltage(Parameter vk, Parameter vkr) {
    private static final double LEAST_USUAL_PERCENT = 1;
    private static final double GREATEST_USUAL_PERCENT = 100;

    /** K_T, IEC 60909-0:2016, 6.3.3. c_max is that of the low-voltage side; x_T is the reactance, not the impedance. */
    static Formula networkFactor(String symbol) {
        return Formula.of(
                        symbol, "0.95·{c_max}/(1 + 0.6·{x_T})", in -> 0.95 * in[0] / (1 + 0.6 * in[1]), "c_max", "x_T")
                .maxCaseOnly();
    }

    /** Returns the impedance per unit of the transformer's own rating. */
    Ohms perUnit(Equipment<?> transformer) {
        return perUnit(transformer.get(vk), transformer.get(vkr));
    }

    private static Ohms perUnit(double vkPercent, double vkrPercent) {
        return new Ohms(
                vkrPercent / 100,
                Math.copySign(Math.sqrt(vkPercent * vkPercent - vkrPercent * vkrPercent), vkPercent) / 100);
    }

    /** Returns the zero-sequence impedance; a value that is missing or 0 falls back on the positive-sequence one. */
    Ohms perUnitOr(ShortCircuitVoltage positive, Equipment<?> transformer) {
        return perUnit(valueOr(transformer, vk, positive.vk), valueOr(transformer, vkr, positive.vkr));
    }

    private static double valueOr(Equipment<?> transformer, Parameter own, Parameter fallback) {
        return transformer.get(isGiven(transformer, own) ? own : fallback);
    }

    private static boolean isGiven(Equipment<?> transformer, Parameter parameter) {
        return transformer.has(parameter) && transformer.get(parameter) != 0;
    }

    void check(Equipment<?> transformer, Check check) {
        double vkPercent = transformer.get(vk);
        if (vkPercent == 0) {
            check.error(vk, "is 0. Give the short-circuit voltage in percent.");
            return;
        }
        checkResistivePart(vkPercent, transformer.get(vkr), check);
        warnIfPerUnit(transformer, vk, check);
        if (vkPercent < 0 || vkPercent > GREATEST_USUAL_PERCENT) {
            check.warning(vk, "{} suits only a network equivalent.", vkPercent);
        } else if (transformer.get(vkr) < 0) {
            check.warning(vkr, "{} is negative, which suits only a network equivalent.", transformer.get(vkr));
        }
    }

    void checkAsZeroSequenceOf(ShortCircuitVoltage positive, Equipment<?> transformer, Check check) {
        if (!isGiven(transformer, vk)) {
            check.warning(vk, "is missing or 0, so {} is taken. Give it if the zero sequence differs.", positive.vk);
        } else if (!isGiven(transformer, vkr) && transformer.get(positive.vkr) != 0) {
            check.warning(vkr, "is missing or 0, so {} is taken. Give it if the zero sequence differs.", positive.vkr);
        }
        if (isGiven(transformer, vk) || isGiven(transformer, vkr)) {
            checkResistivePart(valueOr(transformer, vk, positive.vk), valueOr(transformer, vkr, positive.vkr), check);
        }
    }

    void checkResistivePart(double vkPercent, double vkrPercent, Check check) {
        if (Math.abs(vkrPercent) > Math.abs(vkPercent)) {
            check.error(
                    vkr,
                    "{} exceeds {} ({}), of which it is the resistive part. Are the two swapped?",
                    vkrPercent,
                    vk,
                    vkPercent);
        }
    }

    static void warnIfPerUnit(Equipment<?> element, Parameter percent, Check check) {
        double value = element.get(percent);
        if (value > 0 && value < LEAST_USUAL_PERCENT) {
            check.warning(percent, "{} % is unusually small. If that is per unit, write {}.", value, value * 100);
        }
    }
}
