package org.faultlevel.studies;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.faultlevel.iec60909.Calculation;
import org.faultlevel.iec60909.Quantity;
import org.faultlevel.model.Bus;
import org.faultlevel.model.Element;
import org.faultlevel.model.Grid;
import org.faultlevel.model.Problem;
import org.faultlevel.model.Switch;
import org.jspecify.annotations.Nullable;

/** Every busbar, switching device and line of a grid, with the limits that its rating gives. */
final class Inventory {
    private static final Set<String> RATINGS =
            Set.of(BusbarRating.SCHEMA.name(), SwitchRating.SCHEMA.name(), CableRating.SCHEMA.name());
    private static final double HIGHEST_LV_KV = 1;
    private static final double RATED_TIME_CONSTANT_S = 0.045;
    private static final double LONGEST_ADIABATIC_S = 5;

    final List<Device> devices = new ArrayList<>();
    private final Grid grid;
    private final Device.Timing usual;
    private final List<Problem> problems = new ArrayList<>();

    /** Takes a valid grid, and the limit on Ik'' at buses without a rating or NaN. */
    Inventory(Calculation calculation, double otherBusesKa) {
        grid = calculation.grid();
        usual = Device.Timing.of(calculation.options());
        Map<String, BusbarRating> busbars = new HashMap<>();
        Map<String, CableRating> cables = new HashMap<>();
        Map<String, SwitchRating> switches = new LinkedHashMap<>();
        for (Element element : grid.elements()) {
            if (!element.inService()) {
                continue;
            }
            if (element instanceof BusbarRating rating) {
                file(busbars, rating.buses().get(0), rating);
            } else if (element instanceof CableRating rating) {
                fileCable(cables, rating);
            } else if (element instanceof SwitchRating rating) {
                terminalOf(rating).ifPresent(terminal -> file(switches, idOf(rating, terminal), rating));
            }
        }
        grid.buses().forEach(bus -> addBusbar(bus, busbars.get(bus.id()), otherBusesKa));
        addSwitches(switches);
        for (Element element : grid.elements()) {
            if (Terminal.isLine(element)) {
                addCable(element, cables.get(element.id()));
            }
        }
    }

    /** Adds what is wrong with the ratings, and what the grid lacks for them. */
    static void check(Calculation calculation, List<Problem> problems) {
        problems.addAll(calculation.problemsOfData(RATINGS::contains));
        if (calculation.grid().problems().stream().noneMatch(Problem::isError)) {
            Inventory inventory = new Inventory(calculation, Double.NaN);
            problems.addAll(inventory.problems);
            boolean needsFlows = inventory.rated().stream().anyMatch(device -> !device.isBusbar());
            Calculation needed = inventory.withQuantities(calculation);
            problems.addAll(needsFlows ? needed.problemsByPhase() : needed.problems());
        }
    }

    List<Device> rated() {
        return devices.stream().filter(Device::isRated).toList();
    }

    /** Returns the calculation of just the quantities that have limits. */
    Calculation withQuantities(Calculation calculation) {
        Set<Quantity> needed = EnumSet.of(Quantity.IKSS);
        for (Device device : devices) {
            device.limits.stream().filter(Limit::isRated).forEach(limit -> needed.add(limit.kind().quantity));
        }
        return needed.equals(calculation.options().quantities())
                ? calculation
                : calculation.withOptions(calculation.options().withQuantities(needed.toArray(new Quantity[0])));
    }

    private <R extends Element> void file(Map<String, R> ratings, String subject, R rating) {
        R other = ratings.putIfAbsent(subject, rating);
        if (other != null) {
            problems.add(Problem.error("rates \"{}\", as \"{}\" does. Keep one of them.", subject, other.id())
                    .about(rating.type(), rating.id(), ""));
        }
    }

    private void fileCable(Map<String, CableRating> cables, CableRating rating) {
        String id = rating.nameplate().text(CableRating.ELEMENT);
        int line = grid.elementIndex(id);
        if (line >= 0 ? !Terminal.isLine(grid.elements().get(line)) : grid.switchIndex(id) >= 0) {
            problems.add(
                    Problem.error("\"{}\" is no line. Name a line.", id).about(rating.type(), rating.id(), "element"));
        } else if (!rating.has(CableRating.TK) && usual.durationS() > LONGEST_ADIABATIC_S) {
            problems.add(Problem.error(
                            "missing, and --tk is above 5 s, where a cable's heating is not adiabatic. Give at most 5.")
                    .about(rating.type(), rating.id(), "tk_s"));
        }
        if (line >= 0) {
            file(cables, id, rating);
        }
    }

    private Optional<Terminal> terminalOf(SwitchRating rating) {
        return Terminal.of(rating, SwitchRating.ELEMENT, SwitchRating.BUS, grid, problems);
    }

    private String idOf(SwitchRating rating, Terminal terminal) {
        String named = rating.nameplate().text(SwitchRating.ELEMENT);
        return grid.switchIndex(named) >= 0 ? named : terminal.toString();
    }

    private static double orElse(double value, double fallback) {
        return Double.isNaN(value) ? fallback : value;
    }

    private void addBusbar(Bus bus, @Nullable BusbarRating rating, double otherBusesKa) {
        Subject subject = new Subject(bus.id(), bus.name(), "busbar", bus.id(), "");
        if (rating == null) {
            devices.add(new Device(
                    subject,
                    List.of(),
                    usual,
                    Double.isNaN(otherBusesKa) ? List.of() : List.of(new Limit(Limit.Kind.IKSS, otherBusesKa))));
            return;
        }
        double durationS = orElse(rating.get(BusbarRating.TK), usual.durationS());
        double shortTimeKa = rating.get(BusbarRating.SHORT_TIME);
        List<Limit> limits = new ArrayList<>();
        if (rating.has(BusbarRating.IKSS)) {
            limits.add(new Limit(Limit.Kind.IKSS, rating.get(BusbarRating.IKSS)));
        }
        limits.add(new Limit(
                Limit.Kind.PEAK, orElse(rating.get(BusbarRating.PEAK), usualPeakKa(shortTimeKa, bus.vnKv()))));
        limits.add(shortTime(shortTimeKa, rating.get(BusbarRating.RATED_TIME), durationS));
        devices.add(new Device(subject, List.of(), new Device.Timing(durationS, usual.delayS()), limits));
    }

    /** A shorter fault earns no higher current. */
    private static Limit shortTime(double ratedKa, double ratedS, double durationS) {
        return new Limit(Limit.Kind.SHORT_TIME, ratedKa * Math.sqrt(Math.min(1, ratedS / durationS)));
    }

    /** The factors of IEC 62271-1 and, at low voltage, IEC 60947-2. */
    private double usualPeakKa(double rmsKa, double vnKv) {
        if (vnKv > HIGHEST_LV_KV) {
            return rmsKa * (grid.frequencyHz() == 60 ? 2.6 : 2.5);
        }
        return rmsKa * (rmsKa <= 6 ? 1.5 : rmsKa <= 10 ? 1.7 : rmsKa <= 20 ? 2.0 : rmsKa <= 50 ? 2.1 : 2.2);
    }

    private void addSwitches(Map<String, SwitchRating> ratings) {
        Map<Terminal, List<Switch>> atTerminal = grid.switches().stream().collect(Collectors.groupingBy(Terminal::of));
        Map<String, SwitchRating> byDevice = new LinkedHashMap<>();
        ratings.forEach((id, rating) -> {
            // A rating of a terminal that has one switch is that switch's.
            List<Switch> there = grid.switchIndex(id) >= 0
                    ? List.of()
                    : atTerminal.getOrDefault(terminalOf(rating).orElseThrow(), List.of());
            file(byDevice, there.size() == 1 ? there.get(0).id() : id, rating);
        });
        for (Switch device : grid.switches()) {
            SwitchRating rating = byDevice.remove(device.id());
            List<Terminal> terminals =
                    device.isCoupler() ? Terminal.allOf(device.id(), grid) : List.of(Terminal.of(device));
            if (rating == null) {
                devices.add(new Device(Subject.of(device, Subject.typeOf(device)), terminals, usual, List.of()));
            } else {
                addSwitch(Subject.of(device, typeOf(rating, Subject.typeOf(device))), terminals, rating);
            }
        }
        byDevice.forEach((id, rating) -> {
            Terminal terminal = terminalOf(rating).orElseThrow();
            addSwitch(
                    new Subject(id, rating.name(), typeOf(rating, "switch"), terminal.bus(), terminal.owner()),
                    List.of(terminal),
                    rating);
        });
    }

    private static String typeOf(SwitchRating rating, String own) {
        if (rating.has(SwitchRating.KIND)) {
            return rating.nameplate().text(SwitchRating.KIND);
        }
        return own.equals("switch") && rating.has(SwitchRating.BREAKING) ? "breaker" : own;
    }

    private void addSwitch(Subject subject, List<Terminal> terminals, SwitchRating rating) {
        Device.Timing timing = new Device.Timing(
                orElse(rating.get(SwitchRating.TK), usual.durationS()),
                orElse(rating.get(SwitchRating.TMIN), usual.delayS()));
        double vnKv = terminals.get(0).vnKv(grid);
        boolean fuse = subject.type().equals("fuse");
        boolean breaks = fuse || subject.type().equals("breaker");
        boolean fast = fuse || (breaks && vnKv <= HIGHEST_LV_KV);
        double breakingKa = breaks ? rating.get(SwitchRating.BREAKING) : Double.NaN;
        double shortTimeKa = orElse(rating.get(SwitchRating.SHORT_TIME), fast ? Double.NaN : breakingKa);
        List<Limit> limits = new ArrayList<>();
        if (breaks) {
            limits.add(new Limit(fast ? Limit.Kind.FAST_BREAKING : Limit.Kind.BREAKING, breakingKa));
        } else if (rating.has(SwitchRating.BREAKING)) {
            problems.add(Problem.warning(
                            "is not used, since a {} breaks no fault. Give short_time_ka, or another kind.",
                            subject.type())
                    .about(rating.type(), rating.id(), SwitchRating.BREAKING.name()));
        }
        if (!fuse || rating.has(SwitchRating.PEAK)) {
            limits.add(new Limit(
                    Limit.Kind.PEAK,
                    orElse(rating.get(SwitchRating.PEAK), usualPeakKa(orElse(breakingKa, shortTimeKa), vnKv))));
        }
        if (!fast || rating.has(SwitchRating.SHORT_TIME)) {
            limits.add(shortTime(shortTimeKa, rating.get(SwitchRating.RATED_TIME), timing.durationS()));
        }
        if (breaks && (!fast || rating.has(SwitchRating.DC))) {
            limits.add(new Limit(
                    Limit.Kind.DC,
                    orElse(rating.get(SwitchRating.DC), 100 * Math.exp(-timing.delayS() / RATED_TIME_CONSTANT_S))));
        }
        devices.add(new Device(subject, terminals, timing, limits));
    }

    private void addCable(Element line, @Nullable CableRating rating) {
        List<Limit> limits = new ArrayList<>();
        double durationS = rating == null ? usual.durationS() : orElse(rating.get(CableRating.TK), usual.durationS());
        if (rating != null) {
            limits.add(new Limit(Limit.Kind.THERMAL, ConductorHeat.oneSecondKa(rating) / Math.sqrt(durationS)));
            if (!rating.nameplate().text(CableRating.INSULATION).equals("bare")) {
                limits.add(new Limit(Limit.Kind.SCREEN, rating.get(CableRating.SCREEN) / Math.sqrt(durationS)));
            }
        }
        devices.add(new Device(
                new Subject(line.id(), line.name(), "cable", line.buses().get(0), line.id()),
                Terminal.allOf(line.id(), grid),
                new Device.Timing(durationS, usual.delayS()),
                limits));
    }
}
