package org.faultlevel.solver.internal;

import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.spi.Message;
import java.util.Collection;
import org.faultlevel.model.InvalidInputException;

/** The one-line factories' use of Guice. */
public final class Injectors {
    private Injectors() {}

    /** Returns an instance, and lets a broken plugin's own error through in place of Guice's report of it. */
    public static <T> T create(Module module, Class<T> type) {
        try {
            return Guice.createInjector(module).getInstance(type);
        } catch (CreationException e) {
            throw unwrapped(e, e.getErrorMessages());
        } catch (ProvisionException e) {
            throw unwrapped(e, e.getErrorMessages());
        }
    }

    private static RuntimeException unwrapped(RuntimeException report, Collection<Message> messages) {
        for (Message message : messages) {
            if (message.getCause() instanceof InvalidInputException invalid) {
                return invalid;
            }
        }
        return report;
    }
}
