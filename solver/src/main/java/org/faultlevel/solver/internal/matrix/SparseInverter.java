package org.faultlevel.solver.internal.matrix;

import java.util.function.Function;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The sparse back end: LDLᵀ in block order, with selected inversion. */
public final class SparseInverter implements Inverter {
    private static final Logger LOG = LoggerFactory.getLogger(SparseInverter.class);

    @Override
    public Function<Admittances, Impedances> analyse(Graph graph) {
        Elimination elimination = new Elimination(graph);
        LOG.debug(
                "{} nodes in {} blocks; L has {} entries",
                elimination.size,
                elimination.blockCount,
                elimination.row.length);
        return admittances -> {
            Ldl ldl = new Ldl(elimination, admittances);
            LOG.debug("factorised, with {} vanishing pivots", ldl.props.size());
            return SparseImpedances.of(ldl);
        };
    }
}
