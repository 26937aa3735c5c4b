package org.faultlevel.model;

import java.util.List;
import java.util.stream.Collectors;

/** The grid, a file, an option or a plugin is at fault. It carries every problem that was found. */
public final class InvalidInputException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int ERRORS_IN_MESSAGE = 50;

    private final transient List<Problem> problems;

    /** Takes all the problems, at least one of which is an error. */
    public InvalidInputException(List<Problem> problems) {
        super(summary(problems));
        this.problems = List.copyOf(problems);
    }

    /** Takes a single error. */
    public InvalidInputException(Problem problem) {
        this(List.of(problem));
    }

    /** Throws if any of the problems is an error. */
    public static void throwIfErrors(List<Problem> problems) {
        for (Problem problem : problems) {
            if (problem.isError()) {
                throw new InvalidInputException(problems);
            }
        }
    }

    /** Returns the errors, and the warnings found with them. */
    public List<Problem> problems() {
        return problems;
    }

    private static String summary(List<Problem> problems) {
        List<Problem> errors = problems.stream().filter(Problem::isError).toList();
        String shown =
                errors.stream().limit(ERRORS_IN_MESSAGE).map(Problem::toString).collect(Collectors.joining("\n"));
        int more = errors.size() - ERRORS_IN_MESSAGE;
        return more > 0 ? shown + "\nand " + more + " more" : shown;
    }
}
