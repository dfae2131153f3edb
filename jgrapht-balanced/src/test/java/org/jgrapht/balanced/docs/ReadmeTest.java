package org.jgrapht.balanced.docs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadmeTest {
    private static final String IMPORTS =
            """
            ```java
            import org.jgrapht.*;
            import org.jgrapht.balanced.*;
            import org.jgrapht.graph.*;

            ```
            """;

    /** By hand: Ada and Bo meet twice for 18 - 4, and each meets Cy once, for 4 - 1 and 6 - 1. */
    @Test
    void theJavaExamplePrintsWhatThePageShows(@TempDir Path classes) throws Exception {
        Page page = new Page("../README.md", IMPORTS, classes, UnaryOperator.identity());
        Page.Block java = page.blocks("java").get(0);
        assertEquals("22.0 from 4 meetings\n", page.after(java).text());
        assertEquals(page.after(java).text(), page.run(java).printed());
    }

    /** By hand: each row takes its cheapest column, and these differ. */
    @Test
    void theMatrixExamplePrintsWhatThePageShows(@TempDir Path classes) throws Exception {
        Page page = new Page("../README.md", IMPORTS, classes, UnaryOperator.identity());
        Page.Block java = page.blocks("java").get(1);
        assertEquals("columns [1, 0, 2] take 10.0\n", page.after(java).text());
        assertEquals(page.after(java).text(), page.run(java).printed());
    }
}
