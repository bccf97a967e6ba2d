package vrubka.course.gradebook;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;

/** A mark from 2 to 5, or a pass or a fail. */
public enum Mark implements Text {
    TWO("2|неуд(овл(етворительно)?)?|unsatisfactory"),
    THREE("3|уд(овл(етворительно)?)?|satisfactory"),
    FOUR("4|хор(ошо)?|good"),
    FIVE("5|отл(ично)?|excellent"),
    PASS("зач(тено?|тена|ет)?|pass(ed)?"),
    FAIL("незач(тено?|тена|ет)?|fail(ed)?|notpassed");

    private static final int LOWEST = 2;

    private final Pattern spellings;

    Mark(String spellings) {
        this.spellings = Pattern.compile("(оценка|mark)?(" + spellings + ")");
    }

    public static Mark of(int number) {
        return values()[number - LOWEST];
    }

    /**
     * From a figure or a word in either language.
     *
     * @throws InputException if it is no mark
     */
    public static Mark parse(String typed) {
        return find(typed).orElseThrow(() -> new InputException(Gradebook.MESSAGES.message("override.mark", typed)));
    }

    public static Optional<Mark> find(String typed) {
        String word = typed.toLowerCase(Locale.ROOT)
                .replace('ё', 'е')
                .replaceAll("[\\h«»\"':]", "")
                .replaceFirst("\\.$", "");
        return Stream.of(values())
                .filter(mark -> mark.spellings.matcher(word).matches())
                .findFirst();
    }

    public Optional<Integer> number() {
        return switch (this) {
            case TWO -> Optional.of(2);
            case THREE -> Optional.of(3);
            case FOUR -> Optional.of(4);
            case FIVE -> Optional.of(5);
            case PASS, FAIL -> Optional.empty();
        };
    }

    @Override
    public String in(Language language) {
        return number().map(String::valueOf)
                .orElseGet(() ->
                        Gradebook.MESSAGES.message("mark." + Words.of(this)).in(language));
    }
}
