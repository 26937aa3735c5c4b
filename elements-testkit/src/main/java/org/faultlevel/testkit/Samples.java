package org.faultlevel.testkit;

import java.util.function.Predicate;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Parameter;
import org.faultlevel.spi.Schema;

/** Makes and changes nameplates. */
final class Samples {
    private Samples() {}

    static Nameplate fromExamples(Schema schema) {
        Nameplate.Builder sample = Nameplate.builder(schema);
        for (Parameter parameter : schema.parameters()) {
            String example = parameter.example();
            if (!example.isEmpty()) {
                switch (parameter.kind()) {
                    case NUMBER -> sample.set(parameter, Double.parseDouble(example));
                    case FLAG -> sample.set(parameter, Boolean.parseBoolean(example));
                    case TEXT, REFERENCE -> sample.set(parameter, example);
                }
            }
        }
        return sample.id("sample").build();
    }

    /** Returns a copy with only those of its parameters that pass the test. */
    static Nameplate keeping(Nameplate whole, Predicate<Parameter> kept) {
        Nameplate.Builder part = Nameplate.builder(whole.schema()).id(whole.id());
        for (int terminal = 0; terminal < whole.buses().size(); terminal++) {
            part.bus(terminal, whole.buses().get(terminal));
        }
        for (Parameter parameter : whole.schema().parameters()) {
            if (whole.has(parameter) && kept.test(parameter)) {
                switch (parameter.kind()) {
                    case NUMBER -> part.set(parameter, whole.number(parameter));
                    case FLAG -> part.set(parameter, whole.flag(parameter));
                    case TEXT, REFERENCE -> part.set(parameter, whole.text(parameter));
                }
            }
        }
        return part.build();
    }
}
