package org.jgrapht.balanced.cli;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What a run reads from and writes to.
 *
 * @param in standard input
 * @param out standard output; unlike {@code System.out} it reports a full disk
 * @param err standard error
 * @param isTerminal whether a person is watching standard error
 */
record Streams(InputStream in, Writer out, PrintWriter err, boolean isTerminal) {
    static Streams ofProcess() {
        Console console = console();
        // ASCII only means that no locale is set.
        Charset charset =
                console == null || console.charset().equals(StandardCharsets.US_ASCII)
                        ? StandardCharsets.UTF_8
                        : console.charset();
        return new Streams(
                System.in,
                writer(FileDescriptor.out, charset),
                new PrintWriter(writer(FileDescriptor.err, charset), true),
                isWatched(console));
    }

    private static Writer writer(FileDescriptor descriptor, Charset charset) {
        return new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(descriptor), charset));
    }

    /** JDK 22 to 24 have a console even in a pipe, and a method, new then, that tells. */
    @SuppressWarnings("SystemConsoleNull") // older JDKs return null, and isTerminal covers the rest
    private static @Nullable Console console() {
        Console console = System.console();
        if (console == null || Runtime.version().feature() < 22) {
            return console;
        }
        try {
            return (boolean) Console.class.getMethod("isTerminal").invoke(console) ? console : null;
        } catch (ReflectiveOperationException unknown) {
            return null;
        }
    }

    /** Java's console says nothing of standard error, but Linux does. */
    private static boolean isWatched(@Nullable Console console) {
        try {
            String out = Files.readSymbolicLink(Path.of("/proc/self/fd/1")).toString();
            String err = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return (err.startsWith("/dev/pts/") || err.startsWith("/dev/tty"))
                    && !out.startsWith("pipe:");
        } catch (IOException notLinux) {
            return console != null;
        }
    }
}
