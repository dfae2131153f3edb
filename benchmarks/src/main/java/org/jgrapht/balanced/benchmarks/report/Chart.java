package org.jgrapht.balanced.benchmarks.report;

import java.util.List;
import java.util.Locale;
import org.jgrapht.balanced.benchmarks.contender.Contender;
import org.jgrapht.balanced.benchmarks.contender.Result;

/** Draws times as groups of bars on one linear scale, in SVG. */
public final class Chart {
    /** Told apart with any kind of colour vision. */
    private static final List<String> COLOURS = List.of("#0072b2", "#e69f00", "#a0a0a0");

    private static final int WIDTH = 760;
    private static final int LEFT = 180;
    private static final int LONGEST_BAR = 500;
    private static final int TOP = 76;
    private static final int BAR = 16;
    private static final int GAP = 14;

    private final StringBuilder svg = new StringBuilder();
    private final double fullSeconds;

    private Chart(double fullSeconds) {
        this.fullSeconds = fullSeconds;
    }

    /** The scale suits the first two contenders. A bar that would leave it ends in an arrow. */
    public static String draw(String title, List<Row> rows, List<Contender> contenders) {
        double slowest =
                rows.stream()
                        .flatMap(row -> contenders.stream().limit(2).map(row::of))
                        .mapToDouble(r -> r instanceof Result.Solved s ? s.seconds() : 0)
                        .max()
                        .orElse(0);
        return new Chart(slowest > 0 ? 1.5 * slowest : 1).render(title, rows, contenders);
    }

    private String render(String title, List<Row> rows, List<Contender> contenders) {
        int group = BAR * contenders.size() + GAP;
        int height = TOP + group * rows.size() + 4;
        add(
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %d %d'"
                        + " role='img' font-family='sans-serif' font-size='12' fill='#222'>",
                WIDTH, height, WIDTH, height);
        add("<title>%s</title>", title);
        add("<rect width='%d' height='%d' fill='#fff'/>", WIDTH, height);
        add("<text x='16' y='28' font-size='16' font-weight='bold'>%s</text>", title);
        for (int c = 0; c < contenders.size(); c++) {
            int x = LEFT + 160 * c;
            add("<rect x='%d' y='46' width='12' height='12' fill='%s'/>", x, COLOURS.get(c));
            add("<text x='%d' y='56'>%s</text>", x + 18, contenders.get(c).title());
        }
        for (int r = 0; r < rows.size(); r++) {
            Row row = rows.get(r);
            int y = TOP + r * group;
            String label = "<text x='%d' y='%d' text-anchor='end' %s>%s</text>";
            add(label, LEFT - 10, y + 20, "font-weight='bold'", row.workload());
            add(label, LEFT - 10, y + 36, "fill='#666'", Cells.count(row.edges()) + " edges");
            for (int c = 0; c < contenders.size(); c++) {
                bar(y + c * BAR, row.of(contenders.get(c)), COLOURS.get(c));
            }
        }
        add("</svg>");
        return svg.toString();
    }

    private void bar(int y, Result result, String colour) {
        double seconds = 0;
        if (result instanceof Result.Solved solved) {
            seconds = solved.seconds();
        } else if (result instanceof Result.TimedOut stopped) {
            seconds = stopped.seconds();
        }
        double length = LONGEST_BAR * Math.min(1, seconds / fullSeconds);
        int tip = seconds > fullSeconds || result instanceof Result.TimedOut ? BAR / 2 : 0;
        int half = BAR / 2 - 1;
        add(
                "<path d='M%d %d h%.1f l%d %d l%d %d H%d z' fill='%s'/>",
                LEFT, y, length, tip, half, -tip, half, LEFT, colour);
        add("<text x='%.1f' y='%d'>%s</text>", LEFT + length + tip + 6, y + 11, Cells.time(result));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of its own.
    private void add(String format, Object... values) {
        svg.append(String.format(Locale.ROOT, format, values)).append('\n');
    }
}
