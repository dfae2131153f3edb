package org.jgrapht.balanced.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

class JavaPagesTest {
    @TestFactory
    Stream<DynamicTest> flowsPrintWhatThePageShows(@TempDir Path classes) throws IOException {
        return examples("flows.md", 6, classes);
    }

    @TestFactory
    Stream<DynamicTest> pointsPrintWhatThePageShows(@TempDir Path classes) throws IOException {
        return examples("points.md", 4, classes);
    }

    private static Stream<DynamicTest> examples(String name, int count, Path classes)
            throws IOException {
        Page page = new Page(name, classes, UnaryOperator.identity());
        assertEquals(count, page.blocks("java").size());
        return page.blocks("java").stream()
                .map(
                        java ->
                                dynamicTest(
                                        java.heading(),
                                        () ->
                                                assertEquals(
                                                        page.after(java).text(),
                                                        page.run(java).printed())));
    }
}
