package org.faultlevel.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** The list of commands. Each is a {@code Callable<Integer>} that returns the exit status. */
final class Commands {
    private static final List<String> BUILT_IN =
            List.of("calc", "validate", "explain", "elements", "convert", "template", "schema", "completion");

    private Commands() {}

    private static Callable<Integer> create(String name, Workbench workbench) {
        return switch (name) {
            case "calc" -> new CalcCommand(workbench);
            case "validate" -> new ValidateCommand(workbench);
            case "explain" -> new ExplainCommand(workbench);
            case "elements" -> new ElementsCommand(workbench);
            case "convert" -> new ConvertCommand(workbench);
            case "template" -> new TemplateCommand(workbench);
            case "schema" -> new SchemaCommand(workbench);
            case "completion" -> new CompletionCommand(workbench);
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Adds only the command that is being run, if it is a built-in one: each costs start-up time. */
    static void addTo(CommandLine root, Workbench workbench, String firstArgument) {
        if (BUILT_IN.contains(firstArgument) && !firstArgument.equals("completion")) {
            root.addSubcommand(create(firstArgument, workbench));
            return;
        }
        for (String name : BUILT_IN) {
            root.addSubcommand(create(name, workbench));
        }
        root.addSubcommand("report", ReportCommand.declare(workbench));
        StudyCommand.addTo(
                root,
                workbench,
                firstArgument,
                List.copyOf(root.getSubcommands().keySet()));
    }
}
