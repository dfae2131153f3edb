package org.jgrapht.balanced.cli;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.jgrapht.balanced.ProgressListener;
import org.jgrapht.balanced.SolveOptions;

/** Shares standard error between warnings and a line of progress that is redrawn in place. */
final class StatusLine implements AutoCloseable {
    /** A quicker run shows no progress. */
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final PrintWriter err;
    private final boolean isTerminal;
    private String activity = "Reading";
    private String heading = "Solving";
    private int drawnLength;
    private boolean isClosed;

    StatusLine(PrintWriter err, boolean isTerminal) {
        this.err = err;
        this.isTerminal = isTerminal;
    }

    synchronized void setActivity(String activity) {
        this.activity = activity;
    }

    void setEdgesRead(long edges) {
        setActivity(
                edges == 0 ? "Reading" : String.format(Locale.ROOT, "Reading: %,d edges", edges));
    }

    synchronized void setStage(ProgressListener.Stage stage, double fraction) {
        String name = stage.name().toLowerCase(Locale.ROOT);
        setActivity(heading + ": " + name + " " + (int) (100 * fraction) + "%");
    }

    /** Returns the options under which a solve reports here. */
    SolveOptions watching() {
        return SolveOptions.defaults()
                .withProgressListener(
                        new ProgressListener() {
                            @Override
                            public void onProgress(Stage stage, double fraction) {
                                setStage(stage, fraction);
                            }

                            @Override
                            public void onRound(int round, long pairs) {
                                setRound(round, pairs);
                            }
                        });
    }

    private synchronized void setRound(int round, long pairs) {
        heading = String.format(Locale.ROOT, "Solving round %d, on %,d pairs", round, pairs);
        activity = heading;
    }

    synchronized void draw(Duration elapsed) {
        if (isTerminal && elapsed.compareTo(PATIENCE) >= 0) {
            String text = activity + " (" + elapsed.toSeconds() + " s)";
            // Spaces rub the old text out on any terminal; escape codes would not.
            err.print("\r" + text + " ".repeat(Math.max(0, drawnLength - text.length())));
            err.flush();
            drawnLength = text.length();
        }
    }

    synchronized void warn(String warning) {
        if (!isClosed) {
            erase();
            err.println("warning: " + warning);
        }
    }

    /** Leaves the line clean, and silences work that is still winding down. */
    @Override
    public synchronized void close() {
        erase();
        isClosed = true;
    }

    private void erase() {
        if (drawnLength > 0) {
            err.print("\r" + " ".repeat(drawnLength) + "\r");
            err.flush();
            drawnLength = 0;
        }
    }
}
