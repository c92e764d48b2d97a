package org.articula;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the code to the table of packages in docs/architecture.md. */
class ArchitectureTest {
    private static final String ROOT = "org.articula";
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .importUrl(Articula.class.getProtectionDomain().getCodeSource().getLocation());
    private static final List<String> DOWNHILL = packagesIn("docs/architecture.md", "^\\| \\**`([a-z.]+)`\\** \\|");
    private static final List<String> EXPORTED = packagesIn("src/main/java/module-info.java", "^ *exports ([a-z.]+);");

    private static List<String> packagesIn(String file, String pattern) {
        try {
            return Pattern.compile(pattern, Pattern.MULTILINE)
                    .matcher(Files.readString(Path.of(file)))
                    .results()
                    .map(ArchitectureTest::qualified)
                    .toList();
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static String qualified(MatchResult match) {
        return match.group(1).startsWith(ROOT) ? match.group(1) : ROOT + "." + match.group(1);
    }

    private static String[] between(String first, String last) {
        return DOWNHILL.subList(DOWNHILL.indexOf(ROOT + first), DOWNHILL.indexOf(ROOT + last) + 1)
                .toArray(String[]::new);
    }

    @Test
    void theTableListsEveryPackageAndMarksTheExportedOnes() {
        assertThat(CLASSES.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(ROOT))
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(DOWNHILL);
        assertThat(packagesIn("docs/architecture.md", "^\\| \\*\\*`([a-z.]+)`"))
                .containsExactlyInAnyOrderElementsOf(EXPORTED);
    }

    @Test
    void packagesImportOnlyFromThoseBeforeThem() {
        for (int i = 0; i < DOWNHILL.size() - 1; i++) {
            String[] later = DOWNHILL.subList(i + 1, DOWNHILL.size()).toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(DOWNHILL.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .check(CLASSES);
        }
    }

    @Test
    void outputsUseOnlyThePublicAnalysis() {
        noClasses()
                .that()
                .resideInAnyPackage(between(".display", ".cli"))
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(Stream.of(between(".linear", ".proof"), between(".spline", ".infer"))
                        .flatMap(Arrays::stream)
                        .toArray(String[]::new))
                .check(CLASSES);
    }

    @Test
    void onlyTheCommandLinePrintsOrUsesPicocli() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT + ".cli")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLASSES);
    }

    @Test
    void thereIsNoGlobalState() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }

    @Test
    void publicSignaturesNameOnlyExportedTypes() {
        List<String> named = CLASSES.stream()
                .filter(type -> EXPORTED.contains(type.getPackageName())
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaMember::getAllInvolvedRawTypes)
                .flatMap(Set::stream)
                .map(JavaClass::getPackageName)
                .filter(name -> !name.startsWith("java."))
                .distinct()
                .toList();
        assertThat(named).isSubsetOf(EXPORTED);
    }
}
