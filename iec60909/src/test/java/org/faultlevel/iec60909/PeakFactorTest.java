package org.faultlevel.iec60909;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faultlevel.iec60909.Grids.MAX;
import static org.faultlevel.iec60909.Grids.TRANSFORMER;
import static org.faultlevel.iec60909.Grids.at;
import static org.faultlevel.iec60909.Grids.cable;
import static org.faultlevel.iec60909.Grids.g;
import static org.faultlevel.iec60909.Grids.withLowVoltage;

import org.faultlevel.elements.Feeder;
import org.faultlevel.model.Grid;
import org.junit.jupiter.api.Test;

/** On grid G the feeder has R/X = 0.1, the transformer 0.041703 and the cable 2. */
class PeakFactorTest {
    private static final Options METHOD_A = MAX.withKappaMethod(KappaMethod.A);
    private static final Options METHOD_B = MAX.withKappaMethod(KappaMethod.B);

    private static double kappaOf(double rx) {
        return 1.02 + 0.98 * Math.exp(-3 * rx);
    }

    private static double kappaAtFault(FaultResult result) {
        return kappaOf(result.impedance().r() / result.impedance().x());
    }

    @Test
    void methodATakesTheLeastRatioOfTheFeedingBranchesAtTheFaultsVoltage() {
        assertThat(at("C", g(), METHOD_A).kappa()).isCloseTo(kappaOf(0.041703), within(1e-5));
        // The transformer feeds no fault at A, and at D only the second transformer has an end at 0.4 kV.
        assertThat(at("A", g(), METHOD_A).kappa()).isCloseTo(kappaOf(0.1), within(1e-12));
        assertThat(at("D", withLowVoltage(), METHOD_A).kappa()).isCloseTo(kappaOf(1 / Math.sqrt(15)), within(1e-12));
    }

    @Test
    void methodBTakesItsSafetyFactorOnlyInAMeshWithAResistiveBranch() {
        Grid.Builder twoCables = g(cable("L2", "B", "C"));
        FaultResult singlePath = at("C", g(), METHOD_B);
        FaultResult meshed = at("C", twoCables, METHOD_B);
        FaultResult beforeTheMesh = at("B", twoCables, METHOD_B);
        FaultResult reactiveMesh = at("B", g(TRANSFORMER.withId("twin")), METHOD_B);

        assertThat(singlePath.kappa()).isCloseTo(kappaAtFault(singlePath), within(1e-12));
        assertThat(meshed.kappa()).isCloseTo(1.15 * kappaAtFault(meshed), within(1e-12));
        assertThat(beforeTheMesh.kappa()).isCloseTo(kappaAtFault(beforeTheMesh), within(1e-12));
        assertThat(reactiveMesh.kappa()).isCloseTo(kappaAtFault(reactiveMesh), within(1e-12));
        assertThat(at("C", twoCables, METHOD_B.withMeshing(Meshing.RADIAL)).kappa())
                .isCloseTo(kappaAtFault(meshed), within(1e-12));
    }

    @Test
    void methodBIsLimited() {
        Options meshed = METHOD_B.withMeshing(Meshing.MESHED);

        assertThat(at("B", g(), meshed).kappa()).isEqualTo(2.0);
        assertThat(at(
                                "D",
                                Grid.builder()
                                        .bus("D", 1)
                                        .add(Feeder.at("D").skssMaxMva(10).rxMax(0.1)),
                                meshed)
                        .kappa())
                .isEqualTo(1.8);
    }
}
