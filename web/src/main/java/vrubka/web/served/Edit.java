package vrubka.web.served;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * What a page sends. Each part is texts by the names of their fields.
 *
 * @param typed what stands in its fields, blanks included
 * @param base the draft as the page last got it
 * @param unconfirmed what it has sent since, with no reply
 * @param overtaken what the browser kept unsent, for fields that have since been changed elsewhere
 */
public record Edit(
        Map<String, String> typed,
        Map<String, String> base,
        Map<String, String> unconfirmed,
        Map<String, String> overtaken) {

    /** No field can hold it, since texts are stripped. */
    private static final String UNKNOWN = " ";

    /**
     * Guesses the edit of a page that tells no base, as those of the first release do. Its base is what such a page sent
     * last. A blank in it is taken for a field that it never saw filled, unless that is all that it changes.
     *
     * @param saving whether it only saves, as it does at each keystroke
     */
    static Edit ofOldPage(Map<String, String> typed, TypedAnswers sentLast, TypedAnswers draft, boolean saving) {
        Map<String, String> stored = draft.byName();
        List<String> differing = typed.keySet().stream()
                .filter(name -> !stored.getOrDefault(name, "").equals(typed.get(name)))
                .toList();
        boolean behind = differing.stream().anyMatch(name -> "".equals(typed.get(name)));
        boolean erasing = behind && saving && differing.size() == 1;
        var kept = new HashMap<>(typed);
        if (!erasing) {
            kept.values().removeIf(String::isEmpty);
        }
        Map<String, String> base = sentLast.byName();
        if (behind) {
            differing.stream()
                    .filter(name -> erasing || !Objects.equals(typed.get(name), base.get(name)))
                    .forEach(name -> base.put(name, UNKNOWN));
        }
        return new Edit(kept, base, Map.of(), Map.of());
    }
}
