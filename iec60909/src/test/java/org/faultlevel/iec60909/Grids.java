package org.faultlevel.iec60909;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.faultlevel.elements.Feeder;
import org.faultlevel.elements.Line;
import org.faultlevel.elements.Transformer;
import org.faultlevel.model.Element;
import org.faultlevel.model.Grid;
import org.faultlevel.spi.Case;

/**
 * Grid G, on which most hand derivations rest: a feeder at A (110 kV, 3000 MVA, R/X 0.1), a 40 MVA Dyn5 to B (20 kV,
 * uk 12 %, ukr 0.5 %) and 5 km of cable to C. K_T = 0.97487, Z_B = 0.063337 + j1.314767 Ω, E = 1.1·20/√3 kV.
 */
final class Grids {
    static final ShortCircuit CALCULATOR = ShortCircuit.create();
    static final Options MAX = Options.defaults();
    static final Options MIN = MAX.withCases(Case.MIN);
    static final Options ALL = MAX.withFaults(FaultType.values()).withCases(Case.values());

    static final Feeder FEEDER = Feeder.at("A")
            .withId("Q")
            .skssMaxMva(3000)
            .skssMinMva(2000)
            .rxMax(0.1)
            .rxMin(0.1)
            .x0xMax(1)
            .r0x0Max(0.1)
            .x0xMin(1)
            .r0x0Min(0.1);
    static final Transformer TRANSFORMER = transformer("T", "A", "B", 40, 110, 20, 12, 0.5);
    static final Line CABLE = cable("L", "B", "C");

    private Grids() {}

    static Transformer transformer(
            String id, String hv, String lv, double mva, double hvKv, double lvKv, double vk, double vkr) {
        return Transformer.between(hv, lv)
                .withId(id)
                .snMva(mva)
                .vnHvKv(hvKv)
                .vnLvKv(lvKv)
                .vkPercent(vk)
                .vkrPercent(vkr)
                .vk0Percent(vk)
                .vkr0Percent(vkr)
                .vectorGroup("Dyn5");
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

    /** Returns grid G; an element with the id of one of its own replaces that, and any other is added. */
    static Grid.Builder g(Element... changes) {
        Map<String, Element> elements = new LinkedHashMap<>();
        Stream.concat(Stream.of(FEEDER, TRANSFORMER, CABLE), Stream.of(changes))
                .forEach(element -> elements.put(element.id(), element));
        Grid.Builder grid = Grid.builder().bus("A", 110).bus("B", 20).bus("C", 20);
        elements.values().forEach(grid::add);
        return grid;
    }

    /** Returns grid G with a 630 kVA Dyn5 from C to D (0.4 kV, uk 4 %, ukr 1 %). */
    static Grid.Builder withLowVoltage() {
        return g(transformer("T2", "C", "D", 0.63, 20, 0.4, 4, 1)).bus("D", 0.4);
    }

    static FaultResult at(String bus, Grid.Builder grid, Options options) {
        return CALCULATOR.calculate(grid.build(), options).at(bus);
    }

    static Flow flow(FaultLocation location, Grid.Builder grid, FaultType fault) {
        return CALCULATOR.prepare(grid.build(), MAX).flow(location, fault, Case.MAX);
    }

    static double[] magnitudes(Phases phases) {
        return new double[] {phases.a().abs(), phases.b().abs(), phases.c().abs()};
    }

    /** Asserts a figure to the digits that it is written with. */
    static void assertFigure(double actual, String figure) {
        assertThat(actual)
                .isCloseTo(
                        Double.parseDouble(figure),
                        within(0.51 * new BigDecimal(figure).ulp().doubleValue()));
    }
}
