package org.faultlevel.iec60909;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.faultlevel.solver.Conditions;
import org.faultlevel.solver.internal.network.Demand;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Role;

/** The options and the rule set together: every choice that the equations may ask about. */
final class Method {
    final Options options;
    final RuleSets.Resolved rules;
    final double frequencyHz;

    Method(Options options, RuleSets.Resolved rules, double frequencyHz) {
        this.options = options;
        this.rules = rules;
        this.frequencyHz = frequencyHz;
    }

    boolean departs(Departure departure) {
        return rules.departures().contains(departure);
    }

    boolean wants(Quantity quantity) {
        return options.quantities().contains(quantity);
    }

    boolean wantsKappa() {
        return wants(Quantity.IP) || wants(Quantity.ITH);
    }

    boolean hasEarthFaults() {
        return options.faults().contains(FaultType.SINGLE_PHASE)
                || options.faults().contains(FaultType.TWO_PHASE_EARTH);
    }

    boolean hasUnbalancedFaults() {
        return hasEarthFaults() || options.faults().contains(FaultType.TWO_PHASE);
    }

    /** Decay is calculated for three-phase faults in the max case only; otherwise Ib = Ik = Ik''. */
    boolean hasDecay(Case faultCase) {
        return faultCase == Case.MAX && options.faults().contains(FaultType.THREE_PHASE);
    }

    boolean wantsSteadyCurrent() {
        return wants(Quantity.IK) || (wants(Quantity.ITH) && !departs(Departure.NO_AC_DECAY_IN_ITH));
    }

    Method only(FaultType fault, Case faultCase) {
        return new Method(options.withFaults(fault).withCases(faultCase), rules, frequencyHz);
    }

    Conditions conditions(Case faultCase) {
        Set<Role> leftOut = EnumSet.noneOf(Role.class);
        if (!departs(Departure.LOADS_INCLUDED)) {
            leftOut.add(Role.LOAD);
        }
        if (faultCase == Case.MIN) {
            leftOut.add(Role.MOTOR);
            if (!options.convertersInMinCase().orElse(departs(Departure.CONVERTERS_IN_MIN_CASE))) {
                leftOut.add(Role.CONVERTER);
            }
            if (!departs(Departure.INDUCTION_GENERATORS_IN_MIN_CASE)) {
                leftOut.add(Role.ASYNCHRONOUS_GENERATOR);
                leftOut.add(Role.DOUBLY_FED_GENERATOR);
            }
        }
        return Conditions.of(faultCase)
                .withLvTolerancePercent(options.lvTolerancePercent())
                .withRules(rules.corrections())
                .withLeftOut(leftOut)
                .withOverrides(options.voltageFactors())
                .withBackend(options.backend());
    }

    List<Demand> demands(boolean byPhase) {
        List<Demand> demands = new ArrayList<>();
        for (Case faultCase : options.cases()) {
            demands.add(new Demand(
                    conditions(faultCase),
                    hasEarthFaults(),
                    wants(Quantity.IB) && hasDecay(faultCase),
                    byPhase && hasUnbalancedFaults()));
        }
        return demands;
    }
}
