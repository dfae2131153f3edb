package org.jgrapht.balanced.benchmarks.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Markdown page in which each section owns the lines between its two markers. */
public final class Page {
    private final Path file;

    public Page(Path file) {
        this.file = file;
    }

    /** Refuses a page that has no place for the section, so that no measurement is wasted. */
    public void check(String section) throws IOException {
        with(section, "");
    }

    public void replace(String section, String content) throws IOException {
        Files.writeString(file, with(section, content));
    }

    private String with(String section, String content) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException(
                    file + " is missing: run from the project's root, or use --print");
        }
        String text = Files.readString(file);
        String begin = "<!-- begin " + section + " -->";
        String end = "<!-- end " + section + " -->";
        int from = text.indexOf(begin);
        int to = text.indexOf(end, from);
        if (from < 0 || to < 0) {
            throw new IOException(file + " needs the line " + begin + " and, after it, " + end);
        }
        return text.substring(0, from) + begin + "\n" + content + text.substring(to);
    }
}
