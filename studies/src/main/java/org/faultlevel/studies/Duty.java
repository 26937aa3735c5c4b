package org.faultlevel.studies;

import java.util.List;
import java.util.ServiceLoader;
import org.faultlevel.iec60909.FaultType;
import org.faultlevel.iec60909.Options;
import org.faultlevel.model.Problem;
import org.faultlevel.spi.Case;
import org.faultlevel.spi.Parameter;
import org.jspecify.annotations.Nullable;

/** Checks busbars, switching devices and lines against their ratings, on the current through each and the worst fault. */
public final class Duty extends BuiltInStudy {
    /** Returns the study, as {@link ServiceLoader} does. */
    public Duty() {}

    @Override
    public String name() {
        return "duty";
    }

    @Override
    public String help() {
        return "Check busbars, switchgear and cables against their ratings.";
    }

    @Override
    public List<Parameter> parameters() {
        return States.parametersAfter();
    }

    @Override
    public List<String> tables() {
        return Verdicts.TABLES;
    }

    @Override
    public Options defaultOptions() {
        return Options.defaults().withFaults(FaultType.values()).withQuantities();
    }

    @Override
    void check(StudyContext context, List<Problem> problems) {
        Wording.requireCase(Case.MAX, this, context, problems);
        Wording.expectBolted(context.calculation(), problems);
        Inventory.check(context.calculation(), problems);
        Wording.hintAtFaults(context.calculation(), problems);
    }

    @Override
    public StudyResult run(StudyContext context) {
        Inventory inventory = new Inventory(context.calculation(), Double.NaN);
        States states = new States(context, inventory.withQuantities(context.calculation()));
        WorstDuties duties = new WorstDuties(inventory.rated());
        states.forEach(context.progress(), (state, calculation) -> duties.add(state.name(), calculation));
        Verdicts verdicts = new Verdicts(false);
        for (Device device : inventory.devices) {
            verdicts.add(
                    device.isRated()
                            ? device.limits.stream()
                                    .map(limit -> verdict(
                                            device, limit, duties.all().get(new WorstDuties.Key(device, limit))))
                                    .toList()
                            : List.of(Verdict.notAssessed(device.subject, "", Double.NaN, "", "no rating")),
                    verdict -> verdict.check().equals(Limit.Kind.BREAKING.label) && Double.isNaN(verdict.limit()));
        }
        return verdicts.finish(states, context.calculation().options());
    }

    private static Verdict verdict(Device device, Limit limit, @Nullable Finding worst) {
        boolean dc = limit.kind() == Limit.Kind.DC;
        String unit = dc ? "%" : "kA";
        if (worst == null) {
            String idle = limit.kind() == Limit.Kind.SCREEN ? "no earth fault" : "no such current in any state";
            return Verdict.notAssessed(
                    device.subject, limit.kind().label, limit.value(), unit, limit.isRated() ? idle : "no rating");
        }
        Verdict.Grade exceeded = dc ? Verdict.Grade.FLAG : Verdict.Grade.FAIL;
        return new Verdict(
                device.subject,
                limit.kind().label,
                InOrder.isAbove(worst.value(), limit.value()) ? exceeded : Verdict.Grade.PASS,
                worst.value(),
                limit.value(),
                unit,
                Double.NaN,
                worst,
                worst.note());
    }
}
