package org.faultlevel.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.faultlevel.io.GridFiles;
import org.faultlevel.io.GridFormat;
import org.faultlevel.model.Grid;
import org.faultlevel.spi.ElementType;
import org.faultlevel.spi.ElementTypes;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Parameter;
import org.faultlevel.spi.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The tests that every element type has to pass. Extend it and return your type:
 *
 * <pre>{@code
 * class DuplexReactorContractTest extends ElementContract {
 *     protected ElementType<?> type() {
 *         return new DuplexReactor.Type();
 *     }
 * }
 * }</pre>
 *
 * <p>The tests put a sample at the buses {@code T0}, {@code T1} and so on, feed each bus from a source of its own, and
 * calculate all sequences in both cases. They cannot know your physics: a wrong constant such as √3 or 1000 passes. Add
 * a test with a value that you derived by hand.
 */
public abstract class ElementContract {
    /** For subclasses. */
    protected ElementContract() {}

    /** Returns the type under test. */
    protected abstract ElementType<?> type();

    /** Returns the nominal voltage of the sample's bus at a terminal; by default 20 kV. */
    protected double nominalKv(int terminal) {
        return 20;
    }

    /** Returns data that are valid for every fault and case; by default each parameter's {@link Parameter#example()}. */
    protected Nameplate sample() {
        return Samples.fromExamples(type().schema());
    }

    /** Returns the elements that the sample names in reference parameters. Any bus that only they use is made for them. */
    protected List<Equipment<?>> companions() {
        return List.of();
    }

    /** Returns the terminals whose buses can change places without effect; by default both of a uniform element. */
    protected List<Integer> interchangeableTerminals() {
        return type().schema().has(Schema.Trait.UNIFORM) ? List.of(0, 1) : List.of();
    }

    private Bench bench() {
        return new Bench(type(), sample(), this::nominalKv, companions());
    }

    /** The type is listed in {@code META-INF/services}, and its name is free. */
    @Test
    public void isFoundAsAService() {
        assertEquals(
                Optional.of(type().getClass()),
                ElementTypes.load().find(type().schema().name()).map(Object::getClass),
                "List " + type().getClass().getName() + " in META-INF/services/" + ElementType.class.getName());
    }

    /** All fields have help, and defaults and examples lie within their ranges. */
    @Test
    public void declaresItsParametersSoundly() {
        requireNone(Declarations.faults(type().schema()));
    }

    /** An element holds the data that it was created with, or changed to. */
    @Test
    public void keepsItsData() {
        Nameplate sample = sample();
        Equipment<?> element = type().create(sample);
        assertEquals(sample, element.nameplate(), "create must keep the nameplate");
        Nameplate changed = sample.toBuilder().id("other").inService(false).build();
        assertEquals(type().create(changed), element.withNameplate(changed), "withNameplate must equal create");
    }

    /** The sample is valid, and has the effect that its role promises. */
    @Test
    public void actsAsItsRoleSays() {
        requireNone(Physics.roleFaults(bench()));
    }

    /** A passive element is alike in the positive and negative sequence, and interchangeable terminals are so. */
    @Test
    public void isSymmetric() {
        requireNone(Physics.symmetryFaults(bench(), interchangeableTerminals()));
    }

    /** When all voltages, currents, powers and impedances are scaled together, by their units, so are the results. */
    @Test
    public void scalesWithItsUnits() {
        requireNone(Physics.unitFaults(bench()));
    }

    /**
     * At the ends of each declared range, and without each parameter, the element is either refused by name or gives
     * finite results. It never throws and never writes NaN.
     */
    @Test
    public void holdsOverItsDeclaredRanges() {
        requireNone(Ranges.faults(bench()));
    }

    /** The sparse solver and the dense reference agree to 1e-9. */
    @Test
    public void givesTheSameWithBothBackEnds() {
        requireNone(Physics.backendFaults(bench()));
    }

    /** The element comes back unchanged from JSON, a workbook and CSV files. */
    @Test
    public void survivesEveryFileFormat(@TempDir Path folder) {
        Bench bench = bench();
        GridFiles files = GridFiles.of(bench.types);
        Grid written = bench.grid(bench.sample);
        for (GridFormat format : GridFormat.values()) {
            Path file = folder.resolve("grid." + format.name().toLowerCase(Locale.ROOT));
            files.write(written, file, format);
            Grid read = files.read(file).grid();
            requireNone(Bench.errors(read.problems()));
            assertEquals(Set.copyOf(written.elements()), Set.copyOf(read.elements()), "after " + format);
        }
    }

    private void requireNone(List<String> faults) {
        assertTrue(faults.isEmpty(), () -> type().schema() + ":\n  " + String.join("\n  ", faults) + "\n");
    }
}
