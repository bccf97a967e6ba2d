package vrubka.web.served;

import java.util.List;
import java.util.Map;
import vrubka.solver.calc.Worksheet;

/**
 * What a student has typed, on whatever devices.
 *
 * @param displaced the texts that gave way when two pages changed one field; they are shown until the next hand-in
 */
public record Draft(TypedAnswers form, TypedAnswers displaced) {
    public static final Draft EMPTY = new Draft(TypedAnswers.EMPTY, TypedAnswers.EMPTY);

    /** Takes only the fields that the page changed, so a page that is out of date undoes nothing. */
    Draft with(Edit edit, List<Worksheet> sheets) {
        Map<String, String> texts = form.byName();
        Map<String, String> others = displaced.byName();
        edit.typed().forEach((name, typed) -> {
            String stored = texts.getOrDefault(name, "");
            // A request may have been stored though its reply never came.
            String seen = stored.equals(edit.unconfirmed().get(name))
                    ? stored
                    : edit.base().getOrDefault(name, "");
            if (!typed.equals(seen)) {
                texts.put(name, typed);
                if (!stored.isEmpty() && !stored.equals(seen) && !stored.equals(typed)) {
                    others.put(name, stored);
                }
            }
        });
        edit.overtaken().forEach((name, text) -> {
            if (!text.isEmpty()) {
                others.put(name, text);
            }
        });
        others.entrySet().removeAll(texts.entrySet());
        return new Draft(TypedAnswers.of(sheets, texts), TypedAnswers.of(sheets, others));
    }
}
