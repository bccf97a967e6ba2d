package vrubka.grader.reading;

import java.util.List;
import java.util.stream.Stream;
import vrubka.solver.calc.Question;
import vrubka.solver.task.Value;
import vrubka.solver.text.Glyphs;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;

/** Reads one answer. All of it is understood, or it is unreadable with a cause: nothing is guessed or thrown. */
public final class AnswerReader {
    static final int MAX_LENGTH = 200;

    private AnswerReader() {}

    /** An amount comes back in the question's unit, whichever unit it was typed in. */
    public static Reading read(Typed typed, Question question) {
        if (question.menu().isPresent()) {
            return MenuReader.read(typed, question.menu().get());
        }
        boolean verdict = question.kind() == Question.Kind.VERDICT;
        if (typed instanceof Typed.Bare bare) {
            if (verdict) {
                return unreadable(typed, "verdict.number");
            }
            return Double.isFinite(bare.number())
                    ? new Reading.Amount(bare.number())
                    : unreadable(typed, "number.range");
        }
        if (typed instanceof Typed.Flag flag) {
            return verdict ? new Reading.Verdict(flag.set()) : unreadable(typed, "number.flag");
        }
        return typed instanceof Typed.Written written ? written(written, question) : new Reading.Missing();
    }

    /** The answer as a message may quote it. */
    static String shown(Typed typed) {
        if (typed instanceof Typed.Bare bare) {
            return ReadingMessages.quote(Numbers.exact(bare.number(), Language.EN));
        }
        if (typed instanceof Typed.Flag flag) {
            return String.valueOf(flag.set());
        }
        return typed instanceof Typed.Written written ? ReadingMessages.quote(written.text()) : "";
    }

    private static Reading written(Typed.Written typed, Question question) {
        String text = Glyphs.plain(typed.text());
        if (text.isEmpty()) {
            return new Reading.Missing();
        }
        if (question.answer() instanceof Value.Series expected) {
            return series(typed, text, question, expected.numbers().size());
        }
        if (text.startsWith("[") || text.startsWith("{")) {
            return unreadable(typed, "answer.several");
        }
        if (text.length() > MAX_LENGTH) {
            return unreadable(typed, "answer.long");
        }
        try {
            return question.kind() == Question.Kind.VERDICT
                    ? new Reading.Verdict(VerdictWords.holds(text))
                    : new Reading.Amount(TypedNumber.of(text).in(question.anyUnit()));
        } catch (InputException e) {
            return new Reading.Unreadable(shown(typed), e.reason());
        }
    }

    /** A JSON list, or numbers between semicolons or spaces. The count shows up a comma taken the wrong way. */
    private static Reading series(Typed typed, String text, Question question, int count) {
        String separator = text.contains(";") ? ";" : text.startsWith("[") ? "," : ",? ";
        List<String> items = Stream.of(text.replaceAll("[\\[\\]\"]", "").split(separator, count + 2))
                .filter(item -> !item.isBlank())
                .toList();
        if (items.size() != count || text.length() > count * MAX_LENGTH) {
            return new Reading.Unreadable(shown(typed), ReadingMessages.that("series.count", count));
        }
        try {
            return new Reading.Series(items.stream()
                    .map(item -> TypedNumber.of(item.strip()).in(question.anyUnit()))
                    .toList());
        } catch (InputException e) {
            return new Reading.Unreadable(shown(typed), e.reason());
        }
    }

    private static Reading unreadable(Typed typed, String cause) {
        return new Reading.Unreadable(shown(typed), ReadingMessages.that(cause));
    }
}
