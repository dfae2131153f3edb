package org.jgrapht.balanced.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The command verify on tables of pairs, as people make and save them. */
class PlanTest {
    /** The two ways to assign cost 200 + 212 = 412, and 190 + 198 = 388. */
    private static final String MATRIX = ",Paint,Wire\nAnn,200,190\nZo\u00eb,198,212\n";

    /** Round one way the three cost 3, and round the other 6. */
    private static final String SHARED_IDS =
            "worker,job,weight\n1,2,1\n2,3,1\n3,1,1\n2,1,2\n3,2,2\n1,3,2\n";

    private static final String ASSIGN = "--minimize --size max";

    @TempDir Path folder;

    private Run verify(String graph, String plan, String flags) throws IOException {
        return verify(graph, plan.replace('/', '\n').getBytes(StandardCharsets.UTF_8), flags);
    }

    private Run verify(String graph, byte[] plan, String flags) throws IOException {
        List<String> args = new ArrayList<>(List.of("verify"));
        args.add(Files.writeString(folder.resolve("graph.csv"), graph).toString());
        args.add(Files.write(folder.resolve("plan.csv"), plan).toString());
        args.addAll(List.of(flags.split(" ")));
        return Run.of(args.toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Ann,Wire/Zo\u00eb,Paint",
                "Wire,Ann/Zo\u00eb,Paint/",
                "source,target/Ann,Wire/Zo\u00eb,Paint",
                "\ufeffWorker;Job\r/Ann;Wire\r/;\r/Zo\u00eb;Paint\r/",
                "Plan for May,//person,task,note/ann , WIRE,early/Zoe\u0308,Paint,",
                ",source,target/0,Ann,Wire/1,Zo\u00eb,Paint",
                "Ann\tWire/Zo\u00eb\tPaint",
                "```csv/Ann,Wire/Zo\u00eb,Paint/```",
                "from,to,weight/Ann,Wire,190/Zo\u00eb,Paint,198/Total,,388",
                "Ann Wire/Zo\u00eb Paint",
                "from;to;count/Ann;Wire;1,0/Ann;Paint;0/Zo\u00eb;Paint;1",
                "from,to,chosen/Ann,Wire,yes/Ann,Paint,no/Zo\u00eb,Paint,TRUE",
                "weight,to,from/190,Wire,Ann/198,Paint,Zo\u00eb",
                "{\"edges\": [{\"source\": \"Ann\", \"target\": \"Wire\"},"
                        + " {\"source\": \"Zo\u00eb\", \"target\": \"Paint\"}]}",
                "graph { Ann -- Wire; \"Zo\u00eb\" -- Paint }"
            })
    void everySpellingIsTheSamePlan(String best) throws IOException {
        assertEquals(
                new Run(0, "Minimum  388\nSize     2\nVerdict  optimal, by a fresh solve\n", ""),
                verify(MATRIX, best, ASSIGN));
        String other =
                best.replaceAll("(?i)wire", "#").replace("Paint", "Wire").replace("#", "Paint");
        verify(MATRIX, other, ASSIGN).assertRefused(5, "your plan costs 412; the best costs 388");
    }

    @Test
    void aPlanFromExcelsUnicodeTextOpens() throws IOException {
        byte[] plan = "\ufeffAnn\tWire\r\nZo\u00eb\tPaint\r\n".getBytes(StandardCharsets.UTF_16LE);
        assertEquals(0, verify(MATRIX, plan, ASSIGN).exitCode());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    Ann,Wire                           | 5 | has the size 1; the largest is 2
                    source,target                      | 5 | has the size 0
                    source,target/Ann,Wire/Zo\u00eb,   | 5 | has the size 1
                    Ann,Wire/Zo\u00eb,Wire             | 5 | vertex Wire has the degree 2
                    Ann,Wire/Ann,Wire                  | 5 | edge (Ann, Wire) has the multiplicity 2
                    Ann,Zo\u00eb/Paint,Wire            | 5 | line 1: the problem has no edge (Ann, Zo
                    Anne,Wire/Zo\u00eb,Paint           | 5 | line 1: the graph has no vertex 'Anne'
                    from,to,count/Ann,Wire,1.5         | 2 | line 2: the multiplicity '1.5'
                    from,to,count/Ann,Wire,            | 2 | line 2: the multiplicity ''
                    from,to,count/Ann,Wire,-1          | 2 | line 2: the multiplicity '-1'
                    ,Paint,Wire/Ann,0,1/Zo\u00eb,1,0   | 2 | one pair a row
                    Ann                                | 2 | no pair
                    """)
    void aFaultIsNamed(String plan, int exit, String says) throws IOException {
        verify(MATRIX, plan, ASSIGN).assertRefused(exit, says);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    Ann,Wire,2/Zo\u00eb,Paint,1                  | each row counts once
                    Ann Paint/Ann,Wire/Zo\u00eb,Paint            | line 1: 'Ann Paint' is read as a title
                    Ann,Wire/Zo\u00eb,Paint/Ann,                 | line 3: a row that lacks an end
                    who,what/Ann,Wire/Zo\u00eb,Paint             | 'who', 'what' is read as a header
                    from,to,weight/Ann,Wire,1/Zo\u00eb,Paint,198 | the weight 1 is not that of edge
                    """)
    void aGuessIsSaid(String plan, String says) throws IOException {
        Run run = verify(MATRIX, plan, ASSIGN);
        assertEquals(0, run.exitCode(), run.err());
        assertTrue(run.err().contains(says), run.err());
    }

    @Test
    void theHeaderTellsTheSidesWhereTheyShareIds() throws IOException {
        String flags = ASSIGN + " --bipartite";
        String rows = "/1,2/2,3/3,1";
        assertEquals("", verify(SHARED_IDS, "worker,job" + rows, flags).err());
        verify(SHARED_IDS, "Job ID,Worker ID" + rows, flags).assertRefused(5, "your plan costs 6");
        Run bare = verify(SHARED_IDS, rows, flags);
        assertEquals(0, bare.exitCode());
        assertTrue(bare.err().contains("read as the left and the right end"), bare.err());
    }

    /** Two uses of one edge would be worth 2 * 9 - 4, and one of each 9 + 8 - 2. */
    @Test
    void aWeightTellsParallelEdgesApart() throws IOException {
        String graph = "a,b,9\na,b,8\n";
        String flags = "--degree 0..2 --multiplicity 0..2 --edge-cost x^2";
        verify(graph, "from,to,multiplicity,weight/a,b,2,9", flags)
                .assertRefused(5, "your plan is worth 14; the best is worth 15");
        Run unsaid = verify(graph, "from,to,multiplicity/a,b,2", flags);
        assertTrue(unsaid.out().startsWith("Maximum  15\n"), unsaid.out());
        assertTrue(unsaid.err().contains("the best way to use them is assumed"), unsaid.err());
        verify(graph, "from,to,multiplicity/a,b,5", flags).assertRefused(5, "edge (a, b)", "5");
        verify(graph, "from,to,multiplicity/a,b,1e15", flags).assertRefused(5, "edge (a, b)");
    }

    @Test
    void aTieInDecimalsIsOptimal() throws IOException {
        String path = "a,b,0.1\nb,c,0.3\nc,d,0.2\n";
        for (String plan : List.of("b,c", "a,b/c,d")) {
            assertTrue(verify(path, plan, "--maximize").out().startsWith("Maximum  0.3\n"));
        }
    }

    @Test
    void noPlanIsBestIfThereIsNoLimit() throws IOException {
        verify("a,b,1\n", "a,b", "--degree 0.. --multiplicity 0..").assertRefused(5, "not optimal");
    }
}
