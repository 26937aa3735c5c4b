package org.faultlevel.solver;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.CorrectionRule;
import org.faultlevel.spi.Role;
import org.jspecify.annotations.Nullable;

/** Under what conditions elements describe their circuits. Immutable: each {@code with} method returns a changed copy. */
public final class Conditions {
    private final Case faultCase;
    // Each of these is set on a fresh copy, before it is handed out.
    private double lvTolerancePercent = 10;
    private List<CorrectionRule> rules = List.of();
    private Set<Role> leftOut = Set.of(Role.LOAD);
    private List<VoltageFactorOverride> overrides = List.of();
    private Backend backend = Backend.AUTO;

    private Conditions(Case faultCase) {
        this.faultCase = faultCase;
    }

    /** Returns the conditions of a case with the standard's factors, 10 % tolerance, and all elements but loads. */
    public static Conditions of(Case faultCase) {
        return new Conditions(faultCase);
    }

    private Conditions copy() {
        Conditions copy = new Conditions(faultCase);
        copy.lvTolerancePercent = lvTolerancePercent;
        copy.rules = rules;
        copy.leftOut = leftOut;
        copy.overrides = overrides;
        copy.backend = backend;
        return copy;
    }

    /** Returns a copy with this voltage tolerance of low-voltage networks. */
    public Conditions withLvTolerancePercent(double percent) {
        Conditions copy = copy();
        copy.lvTolerancePercent = percent;
        return copy;
    }

    /** Returns a copy in which these rules replace factors, one after the other. */
    public Conditions withRules(List<CorrectionRule> newRules) {
        Conditions copy = copy();
        copy.rules = List.copyOf(newRules);
        return copy;
    }

    /** Returns a copy in which the elements of exactly these roles take no part. */
    public Conditions withLeftOut(Set<Role> roles) {
        Conditions copy = copy();
        copy.leftOut = Set.copyOf(roles);
        return copy;
    }

    /** Returns a copy with these voltage factors in place of the table's and the rules'. */
    public Conditions withOverrides(List<VoltageFactorOverride> newOverrides) {
        Conditions copy = copy();
        copy.overrides = List.copyOf(newOverrides);
        return copy;
    }

    /** Returns a copy with this back end. */
    public Conditions withBackend(Backend newBackend) {
        Conditions copy = copy();
        copy.backend = newBackend;
        return copy;
    }

    /** Returns the case. */
    public Case faultCase() {
        return faultCase;
    }

    /** Returns the voltage tolerance of low-voltage networks. */
    public double lvTolerancePercent() {
        return lvTolerancePercent;
    }

    /** Returns the rules that replace factors. */
    public List<CorrectionRule> rules() {
        return rules;
    }

    /** Returns whether the elements of a role take part. */
    public boolean includes(Role role) {
        return role != Role.DATA && !leftOut.contains(role);
    }

    /** Returns the voltage factors that the user has set. */
    public List<VoltageFactorOverride> overrides() {
        return overrides;
    }

    /** Returns the back end. */
    public Backend backend() {
        return backend;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Conditions that
                && faultCase == that.faultCase
                && Double.compare(lvTolerancePercent, that.lvTolerancePercent) == 0
                && rules.equals(that.rules)
                && leftOut.equals(that.leftOut)
                && overrides.equals(that.overrides)
                && backend == that.backend;
    }

    @Override
    public int hashCode() {
        return Objects.hash(faultCase, lvTolerancePercent, rules, leftOut, overrides, backend);
    }
}
