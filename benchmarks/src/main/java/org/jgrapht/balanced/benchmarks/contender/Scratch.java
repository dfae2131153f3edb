package org.jgrapht.balanced.benchmarks.contender;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A temporary directory in which to run other programs. */
public final class Scratch implements AutoCloseable {
    private final Path directory;

    public Scratch() throws IOException {
        directory = Files.createTempDirectory("balanced-benchmarks");
    }

    public Path file(String name) {
        return directory.resolve(name);
    }

    /**
     * Runs a program and returns its exit code, or nothing if it was stopped at the limit.
     *
     * @throws IOException if it cannot be started
     */
    public OptionalInt run(Duration limit, List<String> command)
            throws IOException, InterruptedException {
        Process process =
                new ProcessBuilder(command)
                        .redirectErrorStream(true)
                        .redirectOutput(file("output").toFile())
                        .start();
        try {
            process.getOutputStream().close();
            return process.waitFor(limit.toNanos(), TimeUnit.NANOSECONDS)
                    ? OptionalInt.of(process.exitValue())
                    : OptionalInt.empty();
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    /** Whether a program is installed and ends well. */
    boolean succeeds(List<String> command) throws InterruptedException {
        try {
            return run(Duration.ofMinutes(5), command).equals(OptionalInt.of(0));
        } catch (IOException notInstalled) {
            return false;
        }
    }

    /** What the last program printed. */
    public String output() throws IOException {
        return Files.readString(file("output")).strip();
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.list(directory)) {
            for (Path file : files.toList()) {
                Files.delete(file);
            }
        }
        Files.delete(directory);
    }
}
