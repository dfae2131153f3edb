package org.jgrapht.balanced.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import org.jgrapht.balanced.NoSolutionException;
import org.jgrapht.balanced.SolveStoppedException;
import org.jgrapht.balanced.internal.check.Rejection;
import org.jgrapht.nio.ExportException;
import org.jgrapht.nio.ImportException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** The command's entry point, which turns every failure into a message and an exit code. */
@Command(
        name = "jgrapht-balanced",
        description = "Solves matching and flow problems exactly, and proves each answer.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        footer =
                "%nRun 'solve --help', 'flow --help' or 'verify --help' for the options and examples.")
public final class Main {
    static final int SOLVED = 0;
    static final int OUR_FAULT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_SOLUTION = 3;
    static final int STOPPED = 4;
    static final int REJECTED = 5;

    private Main() {}

    /**
     * Runs the command and exits.
     *
     * @param args the command line
     */
    public static void main(String[] args) {
        System.exit(run(args, Streams.ofProcess()));
    }

    static int run(String[] args, Streams streams) {
        PrintWriter err = streams.err();
        PrintWriter help = new PrintWriter(streams.out());
        CommandLine commandLine =
                new CommandLine(new Main())
                        .addSubcommand(new SolveCommand(streams))
                        .addSubcommand(new FlowCommand(streams))
                        .addSubcommand(new VerifyCommand(streams))
                        .setExpandAtFiles(false) // A file's name may start with @.
                        .setOut(help)
                        .setErr(err)
                        .setParameterExceptionHandler((fault, unused) -> misuse(fault, err))
                        .setExecutionExceptionHandler((fault, line, parsed) -> report(fault, err));
        try {
            return commandLine.execute(args);
        } catch (OutOfMemoryError | StackOverflowError failure) {
            return report(failure, err);
        } finally {
            help.flush();
            err.flush();
        }
    }

    private static int misuse(ParameterException fault, PrintWriter err) {
        err.println("error: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        CommandLine used = fault.getCommandLine();
        String name = used.getParent() == null ? "solve" : used.getCommandName();
        err.println("Run '" + name + " --help' for the options and examples.");
        return BAD_INPUT;
    }

    static int report(Throwable failure, PrintWriter err) {
        if (isOutOfMemory(failure)) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            err.println(
                    "error: out of memory with a heap of %s MB. Give Java more, as in: java -Xmx%sm -jar ..."
                            .formatted(megabytes, 4 * megabytes));
            return OUR_FAULT;
        }
        int code = exitCode(failure);
        if (code == OUR_FAULT) {
            err.println("error: a fault in jgrapht-balanced; please report it with this trace");
            failure.printStackTrace(err);
        } else if (!String.valueOf(failure.getMessage()).endsWith("Broken pipe")) {
            // A reader such as head that has seen enough needs no message.
            err.println("error: " + failure.getMessage());
        }
        return code;
    }

    private static int exitCode(Throwable failure) {
        if (failure instanceof Rejection) {
            return REJECTED;
        }
        if (failure instanceof NoSolutionException) {
            return NO_SOLUTION;
        }
        if (failure instanceof SolveStoppedException || failure instanceof TimeoutException) {
            return STOPPED;
        }
        boolean isUsers =
                failure instanceof IllegalArgumentException
                        || failure instanceof ImportException
                        || failure instanceof ExportException
                        || failure instanceof IOException;
        return isUsers ? BAD_INPUT : OUR_FAULT;
    }

    private static boolean isOutOfMemory(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof OutOfMemoryError) {
                return true;
            }
        }
        return false;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {
                "jgrapht-balanced " + Objects.requireNonNullElse(version, "(not packaged)")
            };
        }
    }
}
