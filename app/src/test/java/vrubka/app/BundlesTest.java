package vrubka.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;

/** Whatever any module says in one language, it says in the other. */
class BundlesTest {
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<![_^])\\{\\d}");

    static Set<String> bundles() throws IOException {
        var names = new TreeSet<String>();
        for (String module :
                List.of("solver", "generator", "grader", "templates", "exercises", "course", "web", "app")) {
            Path root = Path.of("..", module, "src/main/resources/vrubka/messages");
            try (Stream<Path> files = Files.walk(root)) {
                files.filter(Files::isRegularFile)
                        .map(file -> root.relativize(file)
                                .toString()
                                .replace('\\', '/')
                                .replaceAll("_\\w\\w\\.properties$", ""))
                        .forEach(names::add);
            }
        }
        return names;
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void bothLanguagesHaveTheSameKeysAndPlaceholders(String name) {
        assertThat(placeholders(new Bundle(name), Language.EN))
                .isNotEmpty()
                .isEqualTo(placeholders(new Bundle(name), Language.RU));
    }

    private static Map<String, Set<String>> placeholders(Bundle bundle, Language language) {
        var found = new TreeMap<String, Set<String>>();
        for (String key : bundle.keys(language)) {
            found.put(
                    key,
                    PLACEHOLDER
                            .matcher(bundle.message(key).in(language))
                            .results()
                            .map(MatchResult::group)
                            .collect(Collectors.toSet()));
        }
        return found;
    }
}
