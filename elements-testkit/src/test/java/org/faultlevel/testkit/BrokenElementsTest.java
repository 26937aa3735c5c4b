package org.faultlevel.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.faultlevel.spi.Circuit;
import org.faultlevel.spi.ElementType;
import org.faultlevel.spi.Equipment;
import org.faultlevel.spi.Nameplate;
import org.faultlevel.spi.Need;
import org.faultlevel.spi.Ohms;
import org.faultlevel.spi.Parameter;
import org.faultlevel.spi.Role;
import org.faultlevel.spi.Schema;
import org.faultlevel.spi.Sequence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each check of the contract passes a sound choke, and fails one with the matching mistake. */
class BrokenElementsTest {
    private static final Parameter UR =
            Parameter.positive("ur_kv", "rated voltage").example(20);
    private static final Parameter SR =
            Parameter.positive("sr_mva", "rated power").example(10);
    private static final Parameter SHARE =
            Parameter.nonNegative("share", "share in use").atMost(1).orElse(1);

    private record Choke(Nameplate nameplate) implements Equipment<Choke> {
        @Override
        public Choke withNameplate(Nameplate changed) {
            return new Choke(changed);
        }

        Ohms ohms() {
            return new Ohms(0, 0.06 * get(UR) * get(UR) / get(SR));
        }
    }

    private record Type(Schema schema, UnaryOperator<Nameplate> onCreate, BiConsumer<Choke, Circuit> circuit)
            implements ElementType<Choke> {
        @Override
        public Choke create(Nameplate nameplate) {
            return new Choke(onCreate.apply(nameplate));
        }

        @Override
        public void describe(Choke choke, Circuit sink) {
            circuit.accept(choke, sink);
        }
    }

    private static Schema schema(Role role, Parameter... more) {
        return Schema.named("choke", role, "a choke")
                .withTerminals("from_bus", "to_bus")
                .withTraits(Schema.Trait.UNIFORM)
                .withParameters(UR, SR, SHARE)
                .withParameters(more);
    }

    private static void sound(Choke choke, Circuit circuit) {
        circuit.series(0, 1, choke.ohms());
    }

    private static ElementContract contract(
            Schema schema, UnaryOperator<Nameplate> onCreate, BiConsumer<Choke, Circuit> circuit) {
        return new ElementContract() {
            @Override
            protected ElementType<?> type() {
                return new Type(schema, onCreate, circuit);
            }
        };
    }

    private static ElementContract writing(BiConsumer<Choke, Circuit> circuit) {
        return contract(schema(Role.PASSIVE), UnaryOperator.identity(), circuit);
    }

    private static void catches(Consumer<ElementContract> check, ElementContract broken, String... message) {
        assertThatCode(() -> check.accept(writing(BrokenElementsTest::sound))).doesNotThrowAnyException();
        assertThatThrownBy(() -> check.accept(broken))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll(message);
    }

    @Test
    void aTypeThatIsNotListedAsAService() {
        assertThatThrownBy(writing(BrokenElementsTest::sound)::isFoundAsAService)
                .hasMessageContaining("META-INF/services");
    }

    @Test
    void aDefaultOutsideItsRange() {
        Schema schema = schema(Role.PASSIVE, Parameter.positive("rx", "R/X").orElse(0));
        catches(
                ElementContract::declaresItsParametersSoundly,
                contract(schema, UnaryOperator.identity(), BrokenElementsTest::sound),
                "rx has a default that is not above 0");
    }

    @Test
    void anElementThatChangesItsData(@TempDir Path folder) {
        ElementContract broken = contract(
                schema(Role.PASSIVE),
                data -> data.toBuilder().set(SR, data.number(SR) * 1000).build(),
                BrokenElementsTest::sound);
        catches(ElementContract::keepsItsData, broken, "create must keep");
        catches(contract -> contract.survivesEveryFileFormat(folder), broken, "after JSON");
    }

    @Test
    void aMissingSquare() {
        catches(
                ElementContract::scalesWithItsUnits,
                writing((choke, circuit) -> circuit.series(0, 1, choke.ohms().times(1 / choke.get(UR)))),
                "does not scale as ohms do");
    }

    @Test
    void aPowerTakenForACurrent() {
        catches(
                ElementContract::scalesWithItsUnits,
                contract(
                        schema(Role.CONVERTER),
                        UnaryOperator.identity(),
                        (choke, circuit) -> circuit.currentSource(0, choke.get(SR), Double.NaN)),
                "do not scale as amperes do");
    }

    @Test
    void aForgottenNegativeSequence() {
        catches(
                ElementContract::isSymmetric,
                writing((choke, circuit) -> {
                    if (circuit.sequence() == Sequence.POSITIVE) {
                        sound(choke, circuit);
                    }
                }),
                "negative sequence differs");
    }

    @Test
    void aUniformElementWithAShuntAtOneEnd() {
        catches(
                ElementContract::isSymmetric,
                writing((choke, circuit) -> {
                    sound(choke, circuit);
                    circuit.shunt(0, choke.ohms().times(-1000));
                }),
                "from_bus and to_bus change places");
    }

    @Test
    void aDivisionByAValueThatMayBeZero() {
        catches(
                ElementContract::holdsOverItsDeclaredRanges,
                writing((choke, circuit) -> circuit.series(0, 1, choke.ohms().times(1 / choke.get(SHARE)))),
                "with share = 0.0",
                "comes out as NaN");
    }

    @Test
    void aParameterNeededMoreOftenThanDeclared() {
        Parameter ratio =
                Parameter.positive("x0_ratio", "X0/X1").neededFor(Need.EARTH).example(3);
        catches(
                ElementContract::holdsOverItsDeclaredRanges,
                contract(
                        schema(Role.PASSIVE, ratio),
                        UnaryOperator.identity(),
                        (choke, circuit) -> circuit.series(0, 1, choke.ohms().times(choke.get(ratio)))),
                "without x0_ratio: 3ph max");
    }

    @Test
    void aCircuitThatDoesNotFitTheRole() {
        catches(ElementContract::actsAsItsRoleSays, writing((choke, circuit) -> {}), "has no effect");
        catches(
                ElementContract::actsAsItsRoleSays,
                writing((choke, circuit) -> circuit.currentSource(0, 1, 0)),
                "role PASSIVE");
        catches(
                ElementContract::actsAsItsRoleSays,
                contract(schema(Role.CONVERTER), UnaryOperator.identity(), BrokenElementsTest::sound),
                "writes no current source");
    }

    @Test
    void aTypeThatKeepsState() {
        AtomicInteger calls = new AtomicInteger();
        catches(
                ElementContract::givesTheSameWithBothBackEnds,
                writing((choke, circuit) -> circuit.series(0, 1, choke.ohms().times(calls.incrementAndGet()))),
                "other back end");
    }
}
