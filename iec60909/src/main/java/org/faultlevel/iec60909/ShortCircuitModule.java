package org.faultlevel.iec60909;

import com.google.inject.AbstractModule;
import com.google.inject.multibindings.Multibinder;
import org.faultlevel.solver.SolverModule;
import org.faultlevel.spi.internal.Plugins;

/**
 * The Guice bindings of {@link ShortCircuit}, those of {@link SolverModule} included. An application may add rule sets
 * with a {@link Multibinder} of {@link RuleSet}.
 */
public final class ShortCircuitModule extends AbstractModule {
    private final ClassLoader plugins;

    /** Finds plugins through the thread's context class loader. */
    public ShortCircuitModule() {
        this(Plugins.defaultLoader());
    }

    /** Finds plugins through this class loader. */
    public ShortCircuitModule(ClassLoader plugins) {
        this.plugins = plugins;
    }

    @Override
    protected void configure() {
        install(new SolverModule(plugins));
        Multibinder<RuleSet> ruleSets = Multibinder.newSetBinder(binder(), RuleSet.class);
        for (RuleSet ruleSet : Plugins.load(RuleSet.class, plugins)) {
            ruleSets.addBinding().toInstance(ruleSet);
        }
    }
}
