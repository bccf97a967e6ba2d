package vrubka.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, and its users can read it in either language. */
class LinksTest {
    private static final Pattern LINK = Pattern.compile("(?:]\\(|<img src=\")(?!https?:|data:)([^)\"#]*)#?([^)\"]*)");
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.+)$");
    private static final Set<Path> ENGLISH_ONLY =
            Set.of(Path.of("../docs/maintainer"), Path.of("../docs/architecture.md"), Path.of("../docs/licences.md"));

    static List<Path> pages() throws IOException {
        try (Stream<Path> top = Files.list(Path.of(".."));
                Stream<Path> examples = Files.list(Path.of("../examples"));
                Stream<Path> docs = Files.walk(Path.of("../docs"))) {
            return Stream.concat(
                            Stream.concat(top, examples)
                                    .filter(file ->
                                            file.getFileName().toString().startsWith("README")),
                            docs)
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    static List<Path> pagesForUsers() throws IOException {
        return pages().stream()
                .filter(page -> ENGLISH_ONLY.stream().noneMatch(page::startsWith))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkedFileAndHeadingExists(Path page) throws IOException {
        for (MatchResult link : LINK.matcher(prose(page)).results().toList()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as("linked from %s", page).exists();
            if (!link.group(2).isEmpty()) {
                assertThat(anchors(target))
                        .as("%s, linked from %s", target, page)
                        .contains(link.group(2));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("pagesForUsers")
    void aPageLeadsToItsTwinInTheOtherLanguage(Path page) throws IOException {
        String name = page.getFileName().toString();
        String twin = name.endsWith(".ru.md") ? name.replace(".ru.md", ".md") : name.replace(".md", ".ru.md");

        assertThat(page.resolveSibling(twin)).exists();
        assertThat(prose(page)).contains("](" + twin + ")");
    }

    /** As GitHub makes them of the headings. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} _-]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }
}
