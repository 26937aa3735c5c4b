package org.faultlevel.iec60909.internal.rules;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.faultlevel.iec60909.Departure;
import org.faultlevel.iec60909.RuleSet;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.CorrectionRule;
import org.faultlevel.spi.Factor;

/** Thurner and Braun (2018) to the letter, but for their misprints, and the standard where they are silent. */
public final class ThurnerBraun implements RuleSet {
    static final String NAME = "thurner-braun";

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "Thurner and Braun 2018; converter currents add as phasors at −90°, in the min case too";
    }

    @Override
    public List<CorrectionRule> corrections() {
        return List.of(
                CorrectionRule.of("cmin is 0.95 at low voltage", ThurnerBraun::lowVoltageMinimum),
                CorrectionRule.of("correction factors hold in the min case too", ThurnerBraun::asInMaxCase));
    }

    private static OptionalDouble lowVoltageMinimum(Factor factor) {
        boolean applies = factor.faultCase() == Case.MIN && factor.symbol().equals("c") && factor.input("U_n") <= 1;
        return applies ? OptionalDouble.of(0.95) : OptionalDouble.empty();
    }

    private static OptionalDouble asInMaxCase(Factor factor) {
        return factor.faultCase() == Case.MIN && factor.formula().isMaxCaseOnly()
                ? OptionalDouble.of(factor.formulaValue())
                : OptionalDouble.empty();
    }

    @Override
    public Set<Departure> departures(Set<Departure> ofBase) {
        return EnumSet.of(
                Departure.CONVERTERS_IN_MIN_CASE,
                Departure.INDUCTION_GENERATORS_IN_MIN_CASE,
                Departure.CONVERTER_PHASORS);
    }
}
