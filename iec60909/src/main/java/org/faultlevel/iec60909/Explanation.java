package org.faultlevel.iec60909;

import java.util.StringJoiner;
import org.faultlevel.solver.VoltageFactorOverride;
import org.faultlevel.solver.internal.network.AppliedFactor;
import org.faultlevel.solver.internal.network.Setting;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Circuit;
import org.faultlevel.spi.Role;

/** The working behind one fault, read from the calculation's own intermediate values. */
final class Explanation {
    private final Flow flow;
    private final Method method;
    private final Equivalents at;
    private final Page page = new Page();

    Explanation(Flow flow) {
        this.flow = flow;
        method = flow.method;
        at = flow.currents.at;
    }

    String text() {
        String name = flow.site.name(0);
        page.title(
                "{} fault at {}{}, Un = {} kV, {} case",
                flow.currents.fault,
                describe(flow.site.location(0)),
                name.isEmpty() ? "" : " (" + name + ")",
                at.kv[0],
                at.faultCase);
        if (!flow.isSupplied()) {
            page.line(
                    at.status[0] == Status.UNSUPPLIED
                            ? "unsupplied: no feeder or synchronous generator reaches it, so there is no fault current."
                            : "out-of-service: there is no fault current.");
            return page.toString();
        }
        summary();
        settings();
        sourceVoltage();
        NetworkWorking network = new NetworkWorking(flow, page);
        network.elements();
        network.impedances();
        network.sources();
        new CurrentWorking(flow, page).write();
        return page.toString();
    }

    private static String describe(FaultLocation location) {
        if (location.element().isEmpty()) {
            return "bus \"" + location.bus() + "\"";
        }
        String where = location.bus().isEmpty()
                ? Figures.of(100 * location.fraction()) + " % along"
                : "the terminal at bus \"" + location.bus() + "\" of";
        return where + " \"" + location.element() + "\"";
    }

    private void summary() {
        Currents currents = flow.currents;
        String[] symbols = {"Ik''", "ip", "Ith", "Ib", "Ik", "idc"};
        double[] values = {
            currents.ikssKa(0),
            currents.ipKa(0),
            currents.ithKa(0),
            currents.ibKa(0),
            currents.ikKa(0),
            currents.idcKa(0)
        };
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < symbols.length; i++) {
            if (!Double.isNaN(values[i])) {
                text.add(symbols[i] + " = " + Figures.of(values[i]) + " kA");
            }
        }
        page.line(currents.status(0) == Status.UNEARTHED ? "{} (unearthed)" : "{}", text);
    }

    private void settings() {
        Options options = method.options;
        page.heading("Rules and options");
        page.line("{}: {}", options.rules(), method.rules.own().description());
        page.line(
                "{} Hz, LV tolerance {} %, κ by method {}, topology {}, Tk = {} s, tmin = {} s",
                method.frequencyHz,
                options.lvTolerancePercent(),
                options.kappaMethod(),
                options.meshing(),
                options.faultDurationS(),
                options.minimumDelayS());
        if (options.faultImpedance().abs() > 0) {
            page.line("Fault impedance Zf = {} Ω in each faulted phase", options.faultImpedance());
        }
        for (VoltageFactorOverride override : options.voltageFactors()) {
            page.line("Override: {}", override);
        }
        if (at.faultCase == Case.MIN) {
            boolean converters = flow.network.setting.corrections().conditions.includes(Role.CONVERTER);
            page.line(
                    "{}: motors are left out, and converters {}",
                    options.convertersInMinCase().isPresent() ? "Override for the min case" : "Min case",
                    converters ? "feed" : "too");
        }
    }

    private void sourceVoltage() {
        page.heading("Equivalent voltage source");
        AppliedFactor c = flow.network.setting.corrections().voltageFactor(flow.site.bus(0), at.faultCase);
        page.line("c = {} for {} kV in the {} case{}", c.standardValue(), at.kv[0], at.faultCase, Page.replacements(c));
        Setting.Inside inside = flow.network.setting.inside();
        double sourceKv = at.sourceVoltage[0] * at.kv[0] / Math.sqrt(3);
        if (inside != null && inside.place() == Circuit.FaultPlace.AT_SOURCE) {
            page.line(
                    "E = c·U_rG/√3 = {}·{}/√3 = {} kV, from the generator's rated voltage",
                    c.value(),
                    inside.unit().sourceKv(),
                    sourceKv);
        } else {
            page.line("E = c·Un/√3 = {}·{}/√3 = {} kV", c.value(), at.kv[0], sourceKv);
        }
        if (inside != null) {
            page.line(
                    "The fault is inside the power station unit of \"{}\", which takes its factors for that.",
                    flow.site.topology.nameplate(inside.unit().source()).id());
        }
    }
}
