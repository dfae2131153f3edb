package org.jgrapht.balanced.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.jgrapht.balanced.benchmarks.contender.Scratch;
import org.jgrapht.balanced.benchmarks.report.Machine;
import org.jgrapht.balanced.benchmarks.report.Page;
import org.jgrapht.balanced.benchmarks.workload.DimacsFile;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The benchmarks' command. It runs from the project's root. */
@Command(
        name = "benchmarks/run",
        description = "Races the library against its peers and rewrites docs/performance.md.",
        subcommands = QuickTime.class)
public final class Main implements Callable<Integer> {
    private static final Path PAGE = Path.of("docs", "performance.md");

    @Parameters(
            paramLabel = "SECTION",
            description = "Any of ${COMPLETION-CANDIDATES} (default: all; dimacs if it has files).")
    List<Sections.Name> chosen = new ArrayList<>();

    @Option(
            names = "--dimacs",
            paramLabel = "FILE",
            arity = "1..*",
            description = "The minimum-cost flow problems that the section dimacs races.")
    List<Path> dimacs = new ArrayList<>();

    @Option(names = "--print", description = "Prints the tables and leaves docs/ as it is.")
    boolean printOnly;

    @Option(
            names = "--help",
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--effort", description = "Multiplies JMH's iterations (default: 1).")
    int effort = 1;

    @Mixin Settings settings = new Settings();

    public static void main(String[] args) {
        System.exit(command().execute(args));
    }

    static CommandLine command() {
        return new CommandLine(new Main())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler(
                        (e, command, parsed) -> {
                            if (!(e instanceof IOException
                                    || e instanceof IllegalArgumentException)) {
                                throw e;
                            }
                            command.getErr().println(e.getMessage());
                            return 2;
                        });
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        settings.check();
        if (effort < 1 || effort > 1000) {
            throw new IllegalArgumentException("--effort must be from 1 to 1000, not " + effort);
        }
        List<Sections.Name> names = sections();
        List<DimacsFile> files = dimacs.stream().map(DimacsFile::new).toList();
        // A bad file is refused before any time is spent.
        files.forEach(file -> file.generate(0, 0));
        Page page = new Page(PAGE);
        if (!printOnly) {
            for (Sections.Name name : names) {
                page.check(name.toString());
            }
        }
        try (Scratch scratch = new Scratch()) {
            Race race =
                    settings.race(
                            new Jmh(scratch, settings.heap, settings.limit(), effort)::time,
                            scratch);
            Sections sections = new Sections(race, settings, files, scratch);
            for (Sections.Name name : names) {
                long start = System.nanoTime();
                Sections.Output output = sections.measure(name);
                long seconds = Math.round((System.nanoTime() - start) / 1e9);
                String markdown = "\n" + output.markdown() + "\n" + caption(seconds) + "\n\n";
                System.out.print("## " + name + "\n" + markdown);
                if (!printOnly) {
                    page.replace(name.toString(), markdown);
                    if (output.chart().isPresent()) {
                        Files.writeString(
                                PAGE.resolveSibling(name.chartFile()), output.chart().get());
                    }
                }
            }
            return race.verdict();
        }
    }

    private List<Sections.Name> sections() {
        if (chosen.isEmpty()) {
            return Arrays.stream(Sections.Name.values())
                    .filter(name -> name != Sections.Name.DIMACS || !dimacs.isEmpty())
                    .toList();
        } else if (chosen.contains(Sections.Name.DIMACS) == dimacs.isEmpty()) {
            throw new IllegalArgumentException(
                    "the section dimacs and the option --dimacs FILE... need each other");
        }
        return chosen;
    }

    /** Sections are measured apart, so each says where and how. */
    private String caption(long seconds) throws IOException {
        return "Measured on %s in %d s: %s; seed %d, effort %d, heap %s."
                .formatted(
                        LocalDate.now(ZoneOffset.UTC),
                        seconds,
                        Machine.describe(),
                        settings.seed,
                        effort,
                        settings.heap);
    }
}
