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
    private final Map<String, Map<String, String>> classByTypeAndId = new HashMap<>();
    private final Map<String, Map<String, String>> fieldsByClass = new HashMap<>();
    private final Map<Field, String> oddFields = new HashMap<>();
    private final Map<Field, Problem> reasons = new HashMap<>();
    private BiFunction<String, String, @Nullable String> places = (sourceClass, id) -> null;

    public SourceNames(Path file) {
        this.file = file.toString();
    }

    /** Returns how to name a field whose unit or meaning is not quite ours, since messages give our values. */
    public static String converted(String sourceField, String ourField) {
        return sourceField + " (read as " + ourField + ")";
    }

    /** Says what the file calls one of our types. */
    public void type(String ourType, String sourceClass) {
        classByType.put(ourType, sourceClass);
    }

    /** Says what the file calls one bus, switch or element. Only exceptions to its type take up memory. */
    public void element(String ourType, String id, String sourceClass) {
        String usual = classByType.putIfAbsent(ourType, sourceClass);
        if (usual != null && !usual.equals(sourceClass)) {
            classByTypeAndId.computeIfAbsent(ourType, unused -> new HashMap<>()).put(id, sourceClass);
        }
    }

    /** Says what one class of the file calls our fields, given as pairs of our name and the file's. */
    public void fields(String sourceClass, String... pairs) {
        for (int i = 0; i < pairs.length; i += 2) {
            fieldsOf(sourceClass).put(pairs[i], pairs[i + 1]);
        }
    }

    /** Says what one object of the file calls one of our fields. */
    public void field(String sourceClass, String id, String ourField, String sourceField) {
        String usual = fieldsOf(sourceClass).putIfAbsent(ourField, sourceField);
        if (usual != null && !usual.equals(sourceField)) {
            oddFields.put(new Field(sourceClass, id, ourField), sourceField);
        }
    }

    private Map<String, String> fieldsOf(String sourceClass) {
        return fieldsByClass.computeIfAbsent(sourceClass, unused -> new HashMap<>());
    }

    /** Says why a field was left unset, of all elements if the id is empty. Only a calculation that misses it is told. */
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
        String id = problem.id();
        String sourceClass = classByTypeAndId
                .getOrDefault(problem.type(), Map.of())
                .getOrDefault(id, classByType.getOrDefault(problem.type(), problem.type()));
        String field = oddFields.getOrDefault(
                new Field(sourceClass, id, problem.field()),
                fieldsByClass.getOrDefault(sourceClass, Map.of()).getOrDefault(problem.field(), problem.field()));
        String place = places.apply(sourceClass, id);
        return explained(problem).about(sourceClass, id, field).in(place == null ? file : place);
    }

    private Problem explained(Problem problem) {
        if (!problem.isError() || !problem.template().startsWith("missing")) {
            return problem;
        }
        return reasons.getOrDefault(
                new Field(problem.type(), problem.id(), problem.field()),
                reasons.getOrDefault(new Field(problem.type(), "", problem.field()), problem));
    }
}
