package org.faultlevel.solver;

import java.util.List;
import org.faultlevel.model.Grid;

/**
 * Z of one sequence network, by the index of a bus in {@link Grid#buses()}. It is per unit on 1 MVA and the nominal
 * voltages: Z_ik·Un_i·Un_k is in ohms, and a current of 1 is 1/(√3·Un) kA. Phase shifts are left out, so Z is
 * symmetric. Thread-safe. Users call this interface; they do not implement it.
 */
public interface ImpedanceMatrix {
    /**
     * Returns whether Z exists at a bus: it is in service and supplied or, in the zero sequence, has a path to earth.
     * Elsewhere columns and products are 0.
     */
    boolean reaches(int bus);

    /**
     * Returns Z_ii. The whole diagonal costs one factorisation.
     *
     * @throws IllegalArgumentException if Z does not reach the bus
     */
    Complex diagonal(int bus);

    /** Returns a column, by bus, for the price of one solve. */
    List<Complex> column(int bus);

    /** Returns the voltages Z·I, by bus, that currents injected at the buses raise, for the price of one solve. */
    List<Complex> times(List<Complex> currents);

    /** Returns Σ_m |Z_im|·weights[m] for every bus i, in about linear time. No weight may be negative. */
    double[] magnitudeSums(double[] weights);
}
