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

class FlowsPageTest {
    @TestFactory
    Stream<DynamicTest> examplesPrintWhatThePageShows(@TempDir Path classes) throws IOException {
        Page page = new Page("flows.md", classes, UnaryOperator.identity());
        assertEquals(6, page.blocks("java").size());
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
