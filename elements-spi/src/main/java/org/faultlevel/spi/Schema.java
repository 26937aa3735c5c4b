package org.faultlevel.spi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** The name, role, terminals and parameters of an element type. Immutable: keep the finished one in a constant. */
public final class Schema {
    /** A quality of an element type that the topology has to know. */
    public enum Trait {
        /** Its circuit is spread evenly between its two terminals, so that a fault can lie along it. */
        UNIFORM,
        /** An out-of-service bus only opens its terminal there. Any other element is removed with its bus. */
        OUTLIVES_BUS
    }

    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9_]*");
    private static final Set<String> COMMON_FIELDS = Set.of("id", "name", "type", "in_service");

    private final String name;
    private final Role role;
    private final String help;
    private final List<String> terminals;
    private final List<Parameter> parameters;
    private final Set<Trait> traits;
    private final int firstSerial;
    private final int[] slotBySerial;

    private Schema(
            String name,
            Role role,
            String help,
            List<String> terminals,
            List<Parameter> parameters,
            Set<Trait> traits) {
        this.name = name;
        this.role = role;
        this.help = help;
        this.terminals = terminals;
        this.parameters = parameters;
        this.traits = traits;
        int first = parameters.isEmpty() ? 0 : Integer.MAX_VALUE;
        int last = 0;
        for (Parameter parameter : parameters) {
            first = Math.min(first, parameter.serial);
            last = Math.max(last, parameter.serial);
        }
        firstSerial = first;
        slotBySerial = new int[last - first + 1];
        Arrays.fill(slotBySerial, -1);
        for (int slot = 0; slot < parameters.size(); slot++) {
            slotBySerial[parameters.get(slot).serial - first] = slot;
        }
    }

    /** Returns a schema without terminals or parameters. The name, in lower snake case, is its table's in files. */
    public static Schema named(String name, Role role, String help) {
        requireName(name);
        return new Schema(name, role, help, List.of(), List.of(), Set.of());
    }

    /** Returns a copy with these terminals, each the name of a field that holds a bus id. */
    public Schema withTerminals(String... names) {
        return new Schema(name, role, help, List.of(names), parameters, traits).withFieldsChecked();
    }

    /** Returns a copy with these parameters added. */
    public Schema withParameters(Parameter... added) {
        List<Parameter> all = new ArrayList<>(parameters);
        all.addAll(List.of(added));
        return new Schema(name, role, help, terminals, List.copyOf(all), traits).withFieldsChecked();
    }

    /** Returns a copy with these traits. */
    public Schema withTraits(Trait... newTraits) {
        return new Schema(name, role, help, terminals, parameters, Set.of(newTraits));
    }

    private Schema withFieldsChecked() {
        List<String> fields = new ArrayList<>(terminals);
        for (Parameter parameter : parameters) {
            fields.add(parameter.name());
        }
        Set<String> taken = new HashSet<>(COMMON_FIELDS);
        for (String field : fields) {
            requireName(field);
            if (!taken.add(field)) {
                throw new IllegalArgumentException(
                        name + " has the field " + field + " twice, or may not use that name");
            }
        }
        return this;
    }

    private static void requireName(String text) {
        if (!NAME.matcher(text).matches()) {
            throw new IllegalArgumentException("\"" + text + "\" is not a name in lower snake case");
        }
    }

    /** Returns the type's name. */
    public String name() {
        return name;
    }

    /** Returns what its elements do in a fault. */
    public Role role() {
        return role;
    }

    /** Returns one line of help. */
    public String help() {
        return help;
    }

    /** Returns the terminals' field names. A terminal's number is its position here. */
    public List<String> terminals() {
        return terminals;
    }

    /** Returns the parameters. */
    public List<Parameter> parameters() {
        return parameters;
    }

    /** Returns the parameter with this name. */
    public Optional<Parameter> parameter(String parameterName) {
        for (Parameter parameter : parameters) {
            if (parameter.name().equals(parameterName)) {
                return Optional.of(parameter);
            }
        }
        return Optional.empty();
    }

    /** Returns whether the type has this trait. */
    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    int slot(Parameter parameter) {
        int offset = parameter.serial - firstSerial;
        int slot = offset >= 0 && offset < slotBySerial.length ? slotBySerial[offset] : -1;
        if (slot < 0) {
            throw new IllegalArgumentException(parameter + " is not a parameter of " + name);
        }
        return slot;
    }

    @Override
    public String toString() {
        return name;
    }
}
