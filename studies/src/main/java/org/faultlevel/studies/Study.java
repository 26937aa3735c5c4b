package org.faultlevel.studies;

import java.util.List;
import java.util.ServiceLoader;
import org.faultlevel.iec60909.Options;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.spi.Parameter;

/**
 * An analysis of one grid or more. Implementations are found by {@link ServiceLoader}, hold no state, and each becomes
 * a command with every output format. From Java, run one with {@link Studies#run}.
 */
public interface Study {
    /** Returns the command's name: lower-case words joined by hyphens. */
    String name();

    /** Returns one line of help. */
    String help();

    /** Returns the study's own options. A parameter {@code limit_ka} becomes {@code --limit-ka}. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /**
     * Returns the parameter with this name.
     *
     * @throws IllegalArgumentException if there is none
     */
    default Parameter parameter(String parameterName) {
        return parameters().stream()
                .filter(parameter -> parameter.name().equals(parameterName))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name() + " has only the parameters " + parameters()));
    }

    /** Returns the names of the tables that the result holds, at least one. The first is written unless another is chosen. */
    default List<String> tables() {
        return List.of("results");
    }

    /** Returns the options of the calculation, where the user gives no others. */
    default Options defaultOptions() {
        return Options.defaults();
    }

    /** Returns how many grids the study takes at most. It always gets at least one. */
    default int mostGrids() {
        return 1;
    }

    /** Returns whether the user may choose {@link StudyContext#locations()}. */
    default boolean takesLocations() {
        return false;
    }

    /**
     * Does the study. Its options are valid and the grids can be calculated.
     *
     * @throws InvalidInputException with all else that is wrong or missing
     */
    StudyResult run(StudyContext context);
}
