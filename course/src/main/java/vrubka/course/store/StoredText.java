package vrubka.course.store;

import java.util.Objects;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** A message kept in both languages, since a later run may speak the other. */
record StoredText(String ru, String en) implements Text {
    StoredText {
        Objects.requireNonNull(ru);
        Objects.requireNonNull(en);
    }

    static StoredText of(Text text) {
        return new StoredText(text.in(Language.RU), text.in(Language.EN));
    }

    @Override
    public String in(Language language) {
        return language == Language.RU ? ru : en;
    }
}
