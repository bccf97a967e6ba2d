package vrubka.grader.reading;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.solver.text.Glyphs;
import vrubka.solver.text.InputException;

/** Reads a verdict in words. Every word must be known, since an unknown one («вряд ли», «почти») may reverse it. */
final class VerdictWords {
    private static final Pattern CLAUSES = Pattern.compile("[-,.;:!()\"«»“”]");
    private static final String ADJECTIVE = "(?:ен|н[аоы]|н(?:ый|ая|ое|ые))";
    private static final String VERB = "(?:ет|ют)(?:ся)?";

    private enum Role {
        YES("да|д|yes|y|истина|[+✓✔✅]"),
        NO("нет|н|no|n|ложь|[✗✘❌]"),
        HOLDS("(?:обеспечен|выполнен|соблюден|удовлетворен|пройден)[аоы]?|(?:обеспечива|выполня|соблюда|удовлетворя"
                + "|выдержива)" + VERB
                + "|(?:проход|подход)[ия]т|прош(?:ел|л[аои])|пройд[еу]т|выдерж[иа]т|(?:достаточ|вер|проч)"
                + ADJECTIVE + "|устойчив[аоы]?|true|ok|okay|holds?|pass(?:es|ed)?|satisfied|met|ensured|safe|adequate"
                + "|sufficient"),
        FAILS("нарушен[аоы]?|(?:наруша|разруша)" + VERB + "|разруш[иа]тся|false|fail(?:s|ed)?|violated|unsafe"
                + "|inadequate|insufficient|unsatisfied"),
        NOT("не|not|(?:does|do|is|are)n'?t"),
        AUXILIARY("будет|будут|be"),
        SUBJECT(
                "услови[еяюй]|условиям|требовани(?:е|я|ю|ям)|проверк[аиу]|(?:прочност|устойчивост|жесткост|способност)[ьи]"
                        + "|несущ(?:ая|ей)|сечени[ея]|элемента?|балк[аи]|стойк[аи]|соединени[ея]|конструкци[яи]|врубк[аи]|нагрузку"
                        + "|вывод|ответ|все|и|по|the|it|is|are|does|do|will|all|and|conditions?|checks?|strength|stability"
                        + "|stiffness|capacity|member|section|beam|column|joint");

        // A compiled pattern never changes.
        @SuppressWarnings("ImmutableEnumChecker")
        private final Pattern words;

        Role(String words) {
            this.words = Glyphs.pattern(words);
        }
    }

    private VerdictWords() {}

    /**
     * From text that has been through {@link Glyphs#plain}.
     *
     * @throws InputException unless it says yes or no, and only one of them
     */
    static boolean holds(String plain) {
        if (plain.equals("-")) {
            return false;
        }
        String[] clauses = CLAUSES.split(Glyphs.folded(plain).replace('’', '\''), -1);
        var said = new HashSet<Boolean>();
        for (String clause : clauses) {
            if (!clause.isBlank()) {
                said.addAll(clause(clause.strip()));
            }
        }
        if (said.size() != 1) {
            throw new InputException(ReadingMessages.that(said.isEmpty() ? "verdict.unclear" : "verdict.mixed"));
        }
        return said.contains(true);
    }

    private static Set<Boolean> clause(String clause) {
        var said = new HashSet<Boolean>();
        boolean negated = false;
        boolean afterNo = false;
        for (Role role :
                Arrays.stream(clause.split(" ")).flatMap(VerdictWords::roles).toList()) {
            // "no fails" may be "no, it fails" or "there are no fails".
            if (afterNo && role == Role.FAILS) {
                throw unclear();
            }
            if (role == Role.HOLDS || role == Role.FAILS) {
                said.add((role == Role.HOLDS) != negated);
                negated = false;
            } else if (negated && role != Role.AUXILIARY) {
                throw unclear();
            } else if (role == Role.NOT) {
                negated = true;
            } else if (role == Role.YES || role == Role.NO) {
                said.add(role == Role.YES);
            }
            afterNo |= role == Role.NO;
        }
        if (negated) {
            throw unclear();
        }
        return said;
    }

    /** «необеспечена» is two words. */
    private static Stream<Role> roles(String word) {
        for (Role role : Role.values()) {
            if (role.words.matcher(word).matches()) {
                return Stream.of(role);
            }
        }
        String not = Glyphs.folded("не");
        if (!word.startsWith(not)) {
            throw unclear();
        }
        return Stream.concat(Stream.of(Role.NOT), roles(word.substring(not.length())));
    }

    private static InputException unclear() {
        return new InputException(ReadingMessages.that("verdict.unclear"));
    }
}
