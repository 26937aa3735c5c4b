package org.faultlevel.iec60909;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import java.util.List;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.solver.SolverModule;
import org.faultlevel.spi.internal.Plugins;

/**
 * The Guice bindings of {@link ShortCircuit}, those of {@link SolverModule} included. An application may add rule sets
 * with a {@link Multibinder} of {@link RuleSet}.
 */
public final class ShortCircuitModule extends AbstractModule {
    private final SolverModule solver;
    private final List<RuleSet> loaded;

    /** Finds plugins through the thread's context class loader. */
    public ShortCircuitModule() {
        this(Plugins.defaultLoader());
    }

    /**
     * Finds plugins through this class loader.
     *
     * @throws InvalidInputException if a plugin is broken
     */
    public ShortCircuitModule(ClassLoader plugins) {
        solver = new SolverModule(plugins);
        loaded = Plugins.load(RuleSet.class, plugins);
    }

    @Override
    protected void configure() {
        install(solver);
        Multibinder<RuleSet> ruleSets = Multibinder.newSetBinder(binder(), RuleSet.class);
        for (RuleSet ruleSet : loaded) {
            ruleSets.addBinding().toInstance(ruleSet);
        }
    }
}
