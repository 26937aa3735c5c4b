package org.faultlevel.io.internal.foreign;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.faultlevel.model.Problem;
import org.jspecify.annotations.Nullable;

/** Puts a problem of the imported grid into the words of the file it came from. */
public final class SourceNames implements UnaryOperator<Problem> {
    private record Field(String type, String id, String name) {}

    private final String file;
    private final Map<String, String> classByType = new HashMap<>();
    private final Map<String, String> classByElement = new HashMap<>();
    private final Map<String, Map<String, String>> fieldsByClass = new HashMap<>();
    private final Map<Field, Problem> reasons = new HashMap<>();
    private BiFunction<String, String, @Nullable String> places = (sourceClass, id) -> null;

    public SourceNames(Path file) {
        this.file = file.toString();
    }

    /** Says what the file calls one of our types. */
    public void type(String ourType, String sourceClass) {
        classByType.put(ourType, sourceClass);
    }

    /** Says what the file calls one element or switch, where its type alone does not tell. */
    public void element(String id, String sourceClass) {
        classByElement.put(id, sourceClass);
    }

    /** Says what one class of the file calls our fields, given as pairs of our name and the file's. */
    public void fields(String sourceClass, String... pairs) {
        Map<String, String> fields = fieldsByClass.computeIfAbsent(sourceClass, unused -> new HashMap<>());
        for (int i = 0; i < pairs.length; i += 2) {
            fields.put(pairs[i], pairs[i + 1]);
        }
    }

    /** Says why a field was left unset. It is told only to a calculation that misses the field. */
    public void whyUnset(String ourType, String id, String ourField, Problem reason) {
        reasons.put(new Field(ourType, id, ourField), reason);
    }

    /** Sets how to find the place in the file from a class and an id; null stands for the whole file. */
    public void places(BiFunction<String, String, @Nullable String> newPlaces) {
        places = newPlaces;
    }

    @Override
    public Problem apply(Problem problem) {
        if (!problem.location().isEmpty() || problem.type().isEmpty()) {
            return problem;
        }
        String sourceClass = problem.type().equals("bus") ? null : classByElement.get(problem.id());
        if (sourceClass == null) {
            sourceClass = classByType.getOrDefault(problem.type(), problem.type());
        }
        Problem told = problem.isError() && problem.template().contains("missing")
                ? reasons.getOrDefault(new Field(problem.type(), problem.id(), problem.field()), problem)
                : problem;
        String field = fieldsByClass.getOrDefault(sourceClass, Map.of()).getOrDefault(problem.field(), problem.field());
        String place = places.apply(sourceClass, problem.id());
        return told.about(sourceClass, problem.id(), field).in(place == null ? file : place);
    }
}
