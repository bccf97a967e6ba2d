package vrubka.web.pages;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a form's fields hold, so that a refused form can be shown as it was typed. */
public record TypedFields(Map<String, List<String>> fields) {
    public List<String> all(String name) {
        return fields.getOrDefault(name, List.of());
    }

    public String text(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    /** Empty for a blank. */
    public Optional<String> given(String name) {
        return Optional.of(text(name).strip()).filter(text -> !text.isEmpty());
    }
}
