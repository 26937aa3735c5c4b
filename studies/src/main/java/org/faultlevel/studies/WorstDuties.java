package org.faultlevel.studies;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.iec60909.FaultResult;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Results;
import org.faultlevel.model.Grid;
import org.faultlevel.spi.Case;

/** The highest value of each limit of each device, over the states added so far. */
final class WorstDuties {
    /**
     * One limit of one device.
     *
     * @param device the device
     * @param limit one of its limits
     */
    record Key(Device device, Limit limit) {}

    private final List<Device> devices;
    private final Map<Key, Finding> worst = new LinkedHashMap<>();

    WorstDuties(List<Device> rated) {
        devices = rated;
    }

    Map<Key, Finding> all() {
        return worst;
    }

    void add(String state, Calculation calculation) {
        Exposures exposures = new Exposures(calculation, devices, false);
        exposures.busbars.forEach((timed, busbars) -> addBusbars(state, timed, busbars));
        InOrder.run(
                exposures.groups,
                group -> assess(state, group),
                (group, found) -> found.forEach((key, finding) -> worst.merge(key, finding, Finding::higher)));
    }

    private void addBusbars(String state, Calculation calculation, List<Device> busbars) {
        Results results = calculation.buses();
        Grid grid = calculation.grid();
        for (Device busbar : busbars) {
            for (FaultType fault : calculation.options().faults()) {
                FaultResult result = results.get(grid.busIndex(busbar.subject.bus()), fault, Case.MAX);
                for (Limit limit : busbar.limits) {
                    if (limit.isRated() && Exposures.hasCurrent(result)) {
                        Stress stress =
                                new Stress(result, Exposures.cycles(calculation, grid), result.ikssKa(), 0, 0, true);
                        worst.merge(
                                new Key(busbar, limit),
                                new Finding(limit.kind().of(stress), fault, busbar.subject.bus(), state, ""),
                                Finding::higher);
                    }
                }
            }
        }
    }

    private static Map<Key, Finding> assess(String state, Exposures.Group group) {
        Map<Key, Finding> found = new LinkedHashMap<>();
        group.forEach((terminal, exposure) -> {
            Stress stress = exposure.stress(true);
            FaultType fault = stress.fault().fault();
            if (stress.throughKa() <= Exposures.NOISE * stress.fault().ikssKa()) {
                return;
            }
            for (Device device : exposure.devices()) {
                for (Limit limit : device.limits) {
                    if (exposure.counts(limit) && (limit.kind() != Limit.Kind.SCREEN || fault.involvesEarth())) {
                        found.merge(
                                new Key(device, limit),
                                new Finding(
                                        limit.kind().of(stress),
                                        fault,
                                        exposure.place(terminal),
                                        state,
                                        exposure.note()),
                                Finding::higher);
                    }
                }
            }
        });
        return found;
    }
}
