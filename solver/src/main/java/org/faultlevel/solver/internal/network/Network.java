package org.faultlevel.solver.internal.network;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.faultlevel.model.InvalidInputException;
import org.faultlevel.solver.internal.Lazy;
import org.faultlevel.solver.internal.matrix.Inverter;
import org.faultlevel.spi.Sequence;
import org.faultlevel.spi.internal.Plugins;
import org.jspecify.annotations.Nullable;

/** A grid's three sequence networks under one set of conditions, each built when first asked for. Thread-safe. */
public final class Network {
    public final Setting setting;
    private final Inverter inverter;
    /** The elements taken out since the topology was made. */
    private final Set<Integer> outages;

    private final Map<Sequence, Lazy<SequenceNetwork>> sequences = new EnumMap<>(Sequence.class);
    private final Lazy<PhaseZones> phaseZones = new Lazy<>(() -> new PhaseZones(this));
    private final Lazy<Map<Integer, Setting.Inside>> unitZones = new Lazy<>(() -> UnitZones.of(this));

    private Network(
            Setting setting,
            Inverter inverter,
            Set<Integer> outages,
            BiFunction<Network, Sequence, SequenceNetwork> build) {
        this.setting = setting;
        this.inverter = inverter;
        this.outages = outages;
        for (Sequence sequence : Sequence.values()) {
            sequences.put(sequence, new Lazy<>(() -> build.apply(this, sequence)));
        }
    }

    /** Takes over the ordering of each sequence that {@code sibling} has built by then with the same pattern. */
    static Network of(Topology topology, Corrections corrections, Inverter inverter, @Nullable Network sibling) {
        return new Network(
                new Setting(topology, corrections, null, null),
                inverter,
                Set.of(),
                (self, sequence) -> self.describe(sequence, sibling));
    }

    private SequenceNetwork describe(Sequence sequence, @Nullable Network sibling) {
        Arms arms = CircuitWriter.writeAll(setting, sequence);
        if (!outages.isEmpty()) {
            arms = withoutArmsOf(arms, outages, new ArrayList<>());
        }
        SequenceNetwork alike = sibling == null
                ? null
                : Objects.requireNonNull(sibling.sequences.get(sequence)).peek();
        if (sequence == Sequence.NEGATIVE) {
            alike = sequence(Sequence.POSITIVE);
        }
        return alike == null ? SequenceNetwork.of(sequence, arms, inverter) : alike.reusedFor(sequence, arms);
    }

    public SequenceNetwork sequence(Sequence sequence) {
        return Objects.requireNonNull(sequences.get(sequence)).get();
    }

    public boolean isPresent(int element) {
        return setting.topology().isPresent(element) && (outages.isEmpty() || !outages.contains(element));
    }

    public boolean takesPart(int element) {
        return isPresent(element) && setting.takesPart(element);
    }

    public PhaseZones phaseZones() {
        return phaseZones.get();
    }

    /** Returns, by positive-sequence node, the unit that a fault there is inside. */
    public Map<Integer, Setting.Inside> unitZones() {
        return unitZones.get();
    }

    /** Returns the notes that an element writes with its circuit, and the factors it uses, with their history. */
    public List<Step> workingOf(int element, Sequence sequence) {
        List<Step> log = new ArrayList<>();
        CircuitWriter.writeOne(
                new Setting(setting.topology(), setting.corrections(), null, setting.inside()), sequence, element, log);
        return log;
    }

    /** Returns the network with one more point, along a uniform element. */
    public Network cutAt(int element, double fraction) {
        return new Network(
                new Setting(setting.topology(), setting.corrections(), new Setting.Cut(element, fraction), null),
                inverter,
                outages,
                (self, sequence) -> self.describe(sequence, null));
    }

    /** Returns the network as a fault inside a unit sees it: a low-rank update. */
    public Network seenFrom(Setting.Inside inside) {
        Setting changed = new Setting(setting.topology(), setting.corrections(), setting.cut(), inside);
        return derive(changed, outages, (sequence, before) -> {
            Arms arms = before.arms.share();
            arms.rOhm = arms.rOhm.clone();
            arms.xOhm = arms.xOhm.clone();
            arms.peakROhm = arms.peakROhm.clone();
            List<Integer> which = new ArrayList<>();
            rewrite(changed, sequence, inside.unit().source(), arms, which);
            rewrite(changed, sequence, inside.unit().branch(), arms, which);
            return before.derived(arms, which);
        });
    }

    private static void rewrite(Setting changed, Sequence sequence, int element, Arms arms, List<Integer> which) {
        Arms own = CircuitWriter.writeOne(changed, sequence, element, new ArrayList<>());
        int first = arms.first[element];
        if (own.count != arms.first[element + 1] - first) {
            throw new InvalidInputException(Plugins.problem(
                    changed.topology().kind(element).type,
                    "writes other arms for a fault inside its unit. Report this to its authors."));
        }
        for (int i = 0; i < own.count; i++) {
            arms.rOhm[first + i] = own.rOhm[i];
            arms.xOhm[first + i] = own.xOhm[i];
            arms.peakROhm[first + i] = own.peakROhm[i];
            which.add(first + i);
        }
    }

    /** Returns the network without some elements, none of which is coupled to others: a low-rank update. */
    public Network without(Set<Integer> elements) {
        Set<Integer> all = new HashSet<>(outages);
        all.addAll(elements);
        return derive(setting, all, (sequence, before) -> {
            List<Integer> which = new ArrayList<>();
            return before.derived(withoutArmsOf(before.arms, elements, which), which);
        });
    }

    private Network derive(
            Setting changed, Set<Integer> allOutages, BiFunction<Sequence, SequenceNetwork, SequenceNetwork> change) {
        // Sequences 1 and 2 that are alike stay alike.
        return new Network(
                changed,
                inverter,
                allOutages,
                (self, sequence) -> sequence == Sequence.NEGATIVE && sequence(sequence) == sequence(Sequence.POSITIVE)
                        ? self.sequence(Sequence.POSITIVE)
                        : change.apply(sequence, sequence(sequence)));
    }

    private static Arms withoutArmsOf(Arms before, Set<Integer> elements, List<Integer> which) {
        Arms arms = before.share();
        arms.from = arms.from.clone();
        for (int element : elements) {
            for (int arm = arms.first[element]; arm < arms.first[element + 1]; arm++) {
                arms.from[arm] = Arms.EARTH;
                which.add(arm);
            }
            if (arms.injections.stream().anyMatch(injection -> injection.owner() == element)) {
                arms.injections = arms.injections.stream()
                        .filter(injection -> injection.owner() != element)
                        .toList();
            }
        }
        return arms;
    }
}
