package org.jgrapht.balanced;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the code to the map in CONTRIBUTING.md, which it reads. */
class ArchitectureTest {
    private static final String ROOT = "org.jgrapht.balanced";
    private static final Pattern ROW =
            Pattern.compile("^\\| (?:`([a-z.]+)`|the root) \\|", Pattern.MULTILINE);
    private static final JavaClasses CODE =
            new ClassFileImporter()
                    .withImportOption(new ImportOption.DoNotIncludeTests())
                    .importPackages(ROOT);

    /** Returns the rows from top to bottom. All but the root include their subpackages. */
    private static String[] map() throws IOException {
        String page = Files.readString(Path.of("..", "CONTRIBUTING.md"));
        String section = page.substring(page.indexOf("## A map of the code"));
        return ROW.matcher(section)
                .results()
                .map(row -> row.group(1) == null ? ROOT : ROOT + "." + row.group(1) + "..")
                .toArray(String[]::new);
    }

    @Test
    void everyPackageIsOnTheMap() throws IOException {
        classes().should().resideInAnyPackage(map()).check(CODE);
    }

    @Test
    void importsPointDownTheMap() throws IOException {
        String[] rows = map();
        for (int row = 1; row < rows.length; row++) {
            noClasses()
                    .that()
                    .resideInAPackage(rows[row])
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(Arrays.copyOf(rows, row))
                    .check(CODE);
        }
    }

    @Test
    void theCheckerStandsAlone() {
        String checker = ROOT + ".internal.check";
        classes()
                .that()
                .resideInAPackage(checker)
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(checker, "java..", "org.jspecify..")
                .check(CODE);
    }

    @Test
    void nothingBehindTheFrontKnowsJGraphT() {
        noClasses()
                .that()
                .resideInAPackage(ROOT + ".internal..")
                .and()
                .resideOutsideOfPackage(ROOT + ".internal.front")
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.jgrapht\\.(?!balanced\\.).*")
                .check(CODE);
    }
}
