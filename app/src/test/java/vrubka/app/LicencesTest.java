package vrubka.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

class LicencesTest {
    private static final Path PAGE = Path.of("../docs/licences.md");
    private static final Pattern LIBRARY = Pattern.compile("(?m)^\\| `[^:`]+:([^`]+)` \\| (\\S+) \\|");
    private static final Pattern POM = Pattern.compile("META-INF/maven/([^/]+)/([^/]+)/pom\\.properties");

    /** The first word of a font's name, as in DejaVuSans or LiberationSans. */
    private static final Pattern FONT = Pattern.compile("(?:.*/)?([A-Za-z][a-z]*)[^/]*\\.(?:ttf|otf|woff2?)");

    @Test
    @EnabledIfSystemProperty(named = "licences.generated", matches = ".+")
    void thePageIsWhatTheBuildMakes() throws IOException {
        assertThat(Files.readAllLines(PAGE))
                .as("docs/licences.md is stale: run the command that it gives")
                .isEqualTo(Files.readAllLines(Path.of(System.getProperty("licences.generated"))));
    }

    @Test
    void whatTheLibrariesCarryInsideIsListed() throws IOException {
        String page = Files.readString(PAGE);
        List<String> shipped = LIBRARY.matcher(page)
                .results()
                .map(row -> File.separator + row.group(1) + "-" + row.group(2) + ".jar")
                .toList();
        Set<String> carried = new TreeSet<>();
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            if (shipped.stream().anyMatch(jar::endsWith)) {
                try (var zip = new ZipFile(jar)) {
                    zip.stream().flatMap(entry -> component(entry.getName())).forEach(carried::add);
                }
            }
        }

        assertThat(carried).contains("`org.antlr:antlr4-runtime`", "Liberation");
        assertThat(carried)
                .filteredOn(name -> !page.contains(name))
                .as("to be added to app/src/licences/licences.md.ftl")
                .isEmpty();
    }

    private static Stream<String> component(String entry) {
        Matcher pom = POM.matcher(entry);
        Matcher font = FONT.matcher(entry);
        return pom.matches()
                ? Stream.of("`" + pom.group(1) + ":" + pom.group(2) + "`")
                : font.matches() ? Stream.of(font.group(1)) : Stream.empty();
    }
}
