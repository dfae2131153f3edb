package org.jgrapht.balanced.docs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/**
 * A page of the manual, with its Java compiled. The first block holds imports and helpers. Each
 * later Java block is the body of a method. A Java block or a command is followed, sooner or later,
 * by a text block with its result.
 */
public final class Page {
    private static final Pattern HEADING_OR_BLOCK =
            Pattern.compile(
                    "^#+ (.*?)$|^```(\\w+)\\n(.*?)^```", Pattern.MULTILINE | Pattern.DOTALL);

    public record Block(String heading, String language, String text) {}

    /** What a Java block printed, and its variable "problem", or null if it has none. */
    public record Result(String printed, Object problem) {}

    private final List<Block> blocks = new ArrayList<>();
    private final Path classes;

    /** The edit is applied to the Java before it is compiled into the directory. */
    public Page(String name, Path classes, UnaryOperator<String> edit) throws IOException {
        this(name, "", classes, edit);
    }

    /** The preface is read before the page, to give the first block to a page that has none. */
    public Page(String name, String preface, Path classes, UnaryOperator<String> edit)
            throws IOException {
        this.classes = classes;
        String markdown =
                preface + Files.readString(Path.of("..", "docs", name)).replace("\r\n", "\n");
        String heading = "";
        for (Matcher found = HEADING_OR_BLOCK.matcher(markdown); found.find(); ) {
            if (found.group(1) != null) {
                heading = found.group(1);
            } else {
                blocks.add(new Block(heading, found.group(2), found.group(3)));
            }
        }
        Path source = Files.writeString(classes.resolve("Examples.java"), edit.apply(source()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] arguments = {
            "-proc:none", "-cp", System.getProperty("java.class.path"), source.toString()
        };
        PrintStream log = new PrintStream(errors, true, UTF_8);
        int status = ToolProvider.findFirst("javac").orElseThrow().run(log, log, arguments);
        assertEquals(0, status, errors.toString(UTF_8));
    }

    private String source() {
        String[] importsAndHelpers = blocks.get(0).text().split("\n\n", 2);
        StringBuilder source =
                new StringBuilder(
                        importsAndHelpers[0] + "public class Examples {" + importsAndHelpers[1]);
        for (Block block : blocks("java")) {
            source.append(
                            "public static Object block"
                                    + blocks.indexOf(block)
                                    + "() {"
                                    + block.text())
                    .append(
                            block.text().contains("var problem")
                                    ? "return problem; }"
                                    : "return null; }");
        }
        return source + "}";
    }

    /** Returns the blocks of a language, less the one with the imports. */
    public List<Block> blocks(String language) {
        return blocks.stream().skip(1).filter(block -> block.language().equals(language)).toList();
    }

    public Block after(Block block) {
        return blocks.get(blocks.indexOf(block) + 1);
    }

    public Result run(Block java) throws IOException, ReflectiveOperationException {
        PrintStream console = System.out;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        URL[] path = {classes.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, Page.class.getClassLoader())) {
            System.setOut(new PrintStream(printed, true, UTF_8));
            Object problem =
                    loader.loadClass("Examples")
                            .getMethod("block" + blocks.indexOf(java))
                            .invoke(null);
            return new Result(printed.toString(UTF_8).replace("\r\n", "\n"), problem);
        } finally {
            System.setOut(console);
        }
    }
}
