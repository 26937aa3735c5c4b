package org.faultlevel.spi.internal;

import java.net.URL;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.model.Problem;

/** Loads services, and blames what goes wrong in one on its class and jar. */
public final class Plugins {
    private Plugins() {}

    public static ClassLoader defaultLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null ? context : Plugins.class.getClassLoader();
    }

    /** Returns all providers of a service, or throws an {@link InvalidInputException} that names the broken ones. */
    public static <S> List<S> load(Class<S> service, ClassLoader loader) {
        List<S> found = new ArrayList<>();
        try {
            for (S provider : ServiceLoader.load(service, loader)) {
                found.add(provider);
            }
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new InvalidInputException(PluginJars.diagnose(service, loader, e));
        }
        for (S provider : found) {
            // Our own providers are released with this class, and looking into their jars would slow every start.
            if (!provider.getClass().getName().startsWith("org.faultlevel.")) {
                InvalidInputException.throwIfErrors(PluginJars.problemsOf(provider.getClass(), loader));
            }
        }
        return found;
    }

    /** Returns the plugin's class and the jar or folder it came from. It also takes the class itself. */
    public static String describe(Object plugin) {
        if (plugin instanceof FunctionRule rule) {
            return describe(rule.function().getClass().getNestHost());
        }
        Class<?> type = plugin instanceof Class<?> given ? given : plugin.getClass();
        CodeSource source = type.getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        return type.getName() + (location == null ? "" : " in " + PluginJars.pathOf(location));
    }

    public static Problem problem(Object plugin, String template, Object... values) {
        return blame(describe(plugin), template, values);
    }

    static Problem blame(String description, String template, Object... values) {
        return Problem.error(
                "plugin {}: {}", description, Problem.error(template, values).message());
    }

    /** Returns the error for a plugin that threw. */
    public static Problem failure(Object plugin, Throwable thrown) {
        return problem(plugin, "{}", PluginJars.explain(thrown));
    }
}
