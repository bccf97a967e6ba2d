package vrubka.app.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;

/** The bundles of help in the form that picocli reads. */
final class HelpTexts extends ResourceBundle {
    private static final List<Bundle> PARTS = List.of(
            new Bundle("help"),
            new Bundle("help/course"),
            new Bundle("help/issue"),
            new Bundle("help/grade"),
            new Bundle("help/student"),
            new Bundle("help/rubric"),
            new Bundle("help/serve"),
            new Bundle("help/author"));

    private final Language language;

    HelpTexts(Language language) {
        this.language = language;
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return PARTS.stream()
                .filter(part -> part.keys(language).contains(key))
                .findFirst()
                .map(part -> part.message(key).in(language))
                .orElse(null);
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(
                PARTS.stream().flatMap(part -> part.keys(language).stream()).toList());
    }

    @Override
    public String getBaseBundleName() {
        return PARTS.get(0).name();
    }
}
