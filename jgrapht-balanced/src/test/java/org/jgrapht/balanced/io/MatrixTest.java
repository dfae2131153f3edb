package org.jgrapht.balanced.io;

import static org.jgrapht.balanced.io.Imported.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.balanced.BalancedScalingMatching;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixTest {
    private static final ProblemOptions MINIMIZE =
            ProblemOptions.defaults().withObjectiveSense(ObjectiveSense.MINIMIZE);

    private static Imported matrix(String text) {
        return Imported.from("m", text, importer -> importer.setFormat(InputFormat.MATRIX));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",wash,mend,shop\nAnn,9,2,7.5\nBob,3,0,8\n",
                "Costs in March\n\n;wash;mend;shop\nAnn;9;2;7,5\nBob;3;0;8\n",
                "\"\",\"wash\",\"mend\",\"shop\"\n\"Ann\",9,2,7.5\n\"Bob\",3,0,8\n",
                "\"wash\" \"mend\" \"shop\"\n\"Ann\" 9 2 7.5\n\"Bob\" 3 0 8\n",
                "     wash  mend  shop\nAnn     9     2   7.5\nBob     3     0   8.0\n",
                "who\\what\twash\tmend\tshop\nAnn\t$9\t$2\t$7.50\nBob\t$3\t0\t$8\n",
                "| | wash | mend | shop |\n|---|--:|--:|--:|\n| Ann | 9 | 2 | 7.5 |\n| Bob | 3 | 0 | 8 |\n"
            })
    void aMatrixWithNamesIsKnownWithoutAFlagOrAWarning(String text) {
        Imported file = Imported.from("m", text);
        assertEquals(
                "Ann-wash 9, Ann-mend 2, Ann-shop 7.5, Bob-wash 3, Bob-mend 0, Bob-shop 8",
                file.edges());
        assertEquals(List.of(), file.warnings());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "9,2,7\n3,0,8\n",
                "9.0e+00 2.0e+00 7.0e+00\n3.0e+00 0.0e+00 8.0e+00\n",
                "2 3\n9 2 7\n3 0 8\n",
                "[[9, 2, 7], [3, 0, 8]]"
            })
    void rowsAndColumnsWithoutNamesAreNumbered(String text) {
        assertEquals(
                "row1-column1 9, row1-column2 2, row1-column3 7, row2-column1 3, row2-column2 0, row2-column3 8",
                matrix(text).edges());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ",a,b,c\na,0,5,9\nb,5,0,4\nc,9,4,0\n",
                ",a,b,c\na,,5,9\nb,,,4\nc,,,\n",
                ",a,b,c\na,0,5,9\nb,0,0,4\nc,0,0,0\n",
                ",c,a,b\na,9,0,5\nb,4,5,0\nc,0,9,4\n"
            })
    void theSameNamesBothWaysAreOneSetWithoutTheDiagonal(String text) {
        Imported file = Imported.from("m.csv", text);
        assertEquals("a-b 5, a-c 9, b-c 4", file.edges());
        assertEquals(List.of(), file.warnings());
    }

    @Test
    void unequalHalvesNeedTwoSides() {
        String text = ",a,b,c\na,0,5,9\nb,6,0,4\nc,9,4,0\n";
        assertRefused("m.csv", text, "line 3", "--bipartite");
        assertEquals(
                9,
                Imported.from("m.csv", text, importer -> importer.setBipartite(true))
                        .input()
                        .getGraph()
                        .edgeSet()
                        .size());
    }

    @Test
    void anEmptyCellNaOrTheBadInfinityIsNoEdge() {
        Imported file = Imported.from("m.csv", ",p,q,r\na,,NA,1\nb,inf,0,nan\n");
        assertEquals("a-r 1, b-q 0", file.edges(MINIMIZE));
        assertRefused(
                () -> file.edges(MINIMIZE.withObjectiveSense(ObjectiveSense.MAXIMIZE)),
                "line 3",
                "infinite gain");
    }

    @Test
    void anAnswerThatUsesADoubtfulZeroNamesTheFlag() {
        String text = ",a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n";
        Imported file = Imported.from("m.csv", text);
        assertEquals(
                List.of(),
                file.input()
                        .getAnswerGuesses(
                                new BalancedScalingMatching<>(
                                                file.problem(ProblemOptions.defaults()))
                                        .getMatching()));
        List<Guess> guesses =
                file.input()
                        .getAnswerGuesses(
                                new BalancedScalingMatching<>(
                                                file.problem(MINIMIZE.withDegree("2")))
                                        .getMatching());
        assertEquals(Optional.of("--no-edge"), guesses.get(0).getFlag());
        assertEquals(
                "a-b 1, b-c 1",
                Imported.from("m.csv", text, importer -> importer.setNoEdge("0")).edges());
    }

    @Test
    void aTableThatMayBeAMatrixSaysHowItWasRead() {
        String text = "90,20,70\n30,40,80\n50,85,10\n";
        assertEquals(List.of("--format"), Imported.from("m.csv", text).guessedFlags());
        assertEquals(List.of(), matrix(text).guessedFlags());
        assertEquals(
                List.of(),
                Imported.from("m.csv", text, importer -> importer.setEnds(List.of("1", "2")))
                        .guessedFlags());
    }

    @Test
    void totalsAreLeftOutWithAWarning() {
        Imported file = Imported.from("m.csv", ",p,q,Total\na,1,2,3\nb,4,5,9\nTotal,5,7,12\n");
        assertEquals("a-p 1, a-q 2, b-p 4, b-q 5", file.edges());
        file.assertWarned("'Total'");
    }

    @Test
    void faultsAreNamedWithTheirPlace() {
        assertRefused(() -> matrix("1,2,3\n4,5\n6,7,8\n"), "line 2", "2 values");
        assertRefused(() -> matrix(",p,q\na,1,#DIV/0!\nb,3,4\n"), "line 2", "'#DIV/0!'", "'q'");
        assertRefused(() -> matrix(",p,q\na,1,2\na,3,4\n"), "line 3", "repeats the name 'a'");
    }
}
