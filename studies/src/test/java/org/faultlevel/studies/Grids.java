package org.faultlevel.studies;

import java.util.List;
import java.util.function.UnaryOperator;
import org.faultlevel.elements.Feeder;
import org.faultlevel.elements.Generator;
import org.faultlevel.elements.Line;
import org.faultlevel.elements.Transformer;
import org.faultlevel.iec60909.FaultLocation;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Options;
import org.faultlevel.iec60909.ShortCircuit;
import org.faultlevel.model.Grid;
import org.faultlevel.spi.Parameter;

/** The grid that the hand calculations use, and how tests run a study. */
final class Grids {
    static final ShortCircuit CALCULATOR = ShortCircuit.create();
    private static final Studies STUDIES = Studies.load();

    private Grids() {}

    /**
     * A 3000 MVA feeder at A (110 kV), a 40 MVA Dyn5 transformer to B (20 kV), and 5 km of cable "L1" to C. With
     * E = 1.1·20/√3 kV and Z_B = 0.063337 + j1.314767 Ω, a three-phase fault draws 9.64961 kA at B (κ = 1.86813,
     * ip = 25.4936 kA) and 6.03881 kA at C.
     */
    static Grid.Builder radial() {
        return Grid.builder()
                .bus("A", 110)
                .bus("B", 20)
                .bus("C", 20)
                .add(feeder("Q", "A"))
                .add(transformer("T1", "A", "B"))
                .add(cable("L1", "B", "C"));
    }

    static Feeder feeder(String id, String bus) {
        return Feeder.at(bus)
                .withId(id)
                .skssMaxMva(3000)
                .skssMinMva(2000)
                .rxMax(0.1)
                .rxMin(0.1)
                .x0xMax(1)
                .r0x0Max(0.1)
                .x0xMin(1)
                .r0x0Min(0.1);
    }

    static Transformer transformer(String id, String hv, String lv) {
        return Transformer.between(hv, lv)
                .withId(id)
                .snMva(40)
                .vnHvKv(110)
                .vnLvKv(20)
                .vkPercent(12)
                .vkrPercent(0.5)
                .vk0Percent(12)
                .vkr0Percent(0.5)
                .vectorGroup("Dyn5");
    }

    /** 630 kVA to 0.4 kV. */
    static Transformer local(String id, String mv, String lv) {
        return transformer(id, mv, lv)
                .snMva(0.63)
                .vnHvKv(20)
                .vnLvKv(0.4)
                .vkPercent(4)
                .vkrPercent(1)
                .vk0Percent(4)
                .vkr0Percent(1);
    }

    static Line cable(String id, String from, String to) {
        return Line.between(from, to)
                .withId(id)
                .lengthKm(5)
                .rOhmPerKm(0.2)
                .xOhmPerKm(0.1)
                .r0OhmPerKm(0.8)
                .x0OhmPerKm(0.4)
                .c0NfPerKm(0)
                .endTemperatureCelsius(250);
    }

    static Generator machine(String bus, double kv, double mva) {
        return Generator.at(bus).snMva(mva).vnKv(kv).xdssPu(0.15).cosPhi(0.8).rdssOhm(0.07 * 0.15 * kv * kv / mva);
    }

    static UnaryOperator<Options> only(FaultType... faults) {
        return options -> options.withFaults(faults);
    }

    /** Runs a study; each of its options is a flag's name or {@code name=value}. */
    static StudyResult run(String name, Grid.Builder grid, UnaryOperator<Options> settings, String... options) {
        Study study = STUDIES.named(name);
        StudyContext context =
                StudyContext.of(CALCULATOR.prepare(grid.build(), settings.apply(study.defaultOptions())));
        for (String option : options) {
            String[] parts = option.split("=", 2);
            if (parts[0].equals("bus")) {
                context = context.withLocations(List.of(FaultLocation.bus(parts[1])));
            } else if (parts[0].equals("table")) {
                context = context.withTable(parts[1]);
            } else if (parts.length == 1) {
                context = context.with(study.parameter(option), true);
            } else if (study.parameter(parts[0]).kind() == Parameter.Kind.NUMBER) {
                context = context.with(study.parameter(parts[0]), Double.parseDouble(parts[1]));
            } else {
                context = context.with(study.parameter(parts[0]), parts[1]);
            }
        }
        return Studies.run(study, context);
    }
}
