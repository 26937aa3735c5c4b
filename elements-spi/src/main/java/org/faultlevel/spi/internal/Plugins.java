package org.faultlevel.spi.internal;

import java.net.URL;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.model.Problem;

/** Loads services, and blames what goes wrong in one on its class and jar. */
public final class Plugins {
    /** ServiceLoader only promises a best effort to go on after an error. */
    private static final int MOST_ERRORS = 100;

    private Plugins() {}

    public static ClassLoader defaultLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null ? context : Plugins.class.getClassLoader();
    }

    /** Returns all providers of a service, or throws an {@link InvalidInputException} that names the broken ones. */
    public static <S> List<S> load(Class<S> service, ClassLoader loader) {
        List<S> found = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Iterator<S> providers = ServiceLoader.load(service, loader).iterator();
        while (problems.size() < MOST_ERRORS) {
            try {
                if (!providers.hasNext()) {
                    break;
                }
                found.add(providers.next());
            } catch (ServiceConfigurationError | LinkageError e) {
                problems.add(Problem.error("a plugin cannot be loaded: {}. Remove or rebuild it.", e));
            }
        }
        InvalidInputException.throwIfErrors(problems);
        return found;
    }

    /** Returns the plugin's class and the jar or folder it came from. */
    public static String describe(Object plugin) {
        CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
        URL location = source == null ? null : source.getLocation();
        return plugin.getClass().getName() + (location == null ? "" : " in " + location.getPath());
    }

    public static Problem problem(Object plugin, String template, Object... values) {
        return Problem.error(
                "plugin {}: {}",
                describe(plugin),
                Problem.error(template, values).message());
    }

    /** Returns the error for a plugin that threw. */
    public static Problem failure(Object plugin, Throwable thrown) {
        Throwable cause =
                thrown instanceof ExceptionInInitializerError && thrown.getCause() != null ? thrown.getCause() : thrown;
        return problem(plugin, "failed with {}. Report this to its authors, or remove it.", cause);
    }
}
