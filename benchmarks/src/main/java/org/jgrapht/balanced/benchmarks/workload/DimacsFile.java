package org.jgrapht.balanced.benchmarks.workload;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.jgrapht.balanced.benchmarks.workload.FlowInstance.Arc;

/**
 * A minimum-cost flow problem in a DIMACS file, gzipped or not. It is read here and not by the
 * library, so that a fault in the library's reader cannot change the problem for its peers too.
 */
public record DimacsFile(Path file) implements Family {
    static final String PREFIX = "file:";

    /** Returns the file's one problem, whatever the size and the seed. */
    @Override
    public FlowInstance generate(int edges, long seed) {
        try (InputStream stored = Files.newInputStream(file);
                InputStream in =
                        file.toString().endsWith(".gz") ? new GZIPInputStream(stored) : stored) {
            return read(new BufferedReader(new InputStreamReader(in, StandardCharsets.ISO_8859_1)));
        } catch (IOException failure) {
            throw new IllegalArgumentException(file + " cannot be read: " + failure, failure);
        }
    }

    private FlowInstance read(BufferedReader lines) throws IOException {
        List<Integer> supplies = new ArrayList<>();
        List<Arc> arcs = new ArrayList<>();
        int declared = -1;
        int number = 0;
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            number++;
            String[] words = line.strip().split("\\s+", -1);
            try {
                if (words[0].equals("p") && words.length == 4 && words[1].equals("min")) {
                    supplies.addAll(Collections.nCopies(Integer.parseInt(words[2]), 0));
                    declared = Integer.parseInt(words[3]);
                } else if (words[0].equals("n") && words.length == 3) {
                    supplies.set(node(words[1], supplies), Integer.parseInt(words[2]));
                } else if (words[0].equals("a") && words.length == 6) {
                    arcs.add(arc(words, supplies));
                } else if (!words[0].equals("c") && !line.isBlank()) {
                    throw new IllegalArgumentException("this is no line of a 'p min' file");
                }
            } catch (IllegalArgumentException bad) {
                throw new IllegalArgumentException(
                        file + ", line " + number + ": " + bad.getMessage(), bad);
            }
        }
        if (arcs.size() != declared) {
            throw new IllegalArgumentException(
                    file + " has " + arcs.size() + " arcs, which no line 'p min' declares");
        } else if (supplies.stream().mapToLong(supply -> supply).sum() != 0) {
            throw new IllegalArgumentException(file + " has supplies that do not add up to 0");
        }
        return new FlowInstance(supplies, arcs);
    }

    private static Arc arc(String[] words, List<Integer> supplies) {
        int capacity = Integer.parseInt(words[4]);
        if (Integer.parseInt(words[3]) != 0 || capacity < 0) {
            throw new IllegalArgumentException(
                    "only arcs with a lower bound of 0 and a capacity of 0 or more are raced");
        }
        return new Arc(
                node(words[1], supplies),
                node(words[2], supplies),
                capacity,
                Integer.parseInt(words[5]));
    }

    private static int node(String word, List<Integer> supplies) {
        int node = Integer.parseInt(word);
        if (node < 1 || node > supplies.size()) {
            throw new IllegalArgumentException("there is no node " + word);
        }
        return node - 1;
    }

    @Override
    public String name() {
        return PREFIX + file;
    }

    @Override
    public String toString() {
        return String.valueOf(file.getFileName()).replaceFirst("(\\.min)?(\\.gz)?$", "");
    }
}
