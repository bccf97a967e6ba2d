package vrubka.app.cli;

import java.util.Collections;
import java.util.Enumeration;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;

/** The bundle {@code help} in the form that picocli reads. */
final class HelpTexts extends ResourceBundle {
    private static final Bundle HELP = new Bundle("help");

    private final Language language;

    HelpTexts(Language language) {
        this.language = language;
    }

    @Override
    protected @Nullable Object handleGetObject(String key) {
        return HELP.keys(language).contains(key) ? HELP.message(key).in(language) : null;
    }

    @Override
    public Enumeration<String> getKeys() {
        return Collections.enumeration(HELP.keys(language));
    }

    @Override
    public String getBaseBundleName() {
        return HELP.name();
    }
}
