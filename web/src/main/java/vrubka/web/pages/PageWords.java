package vrubka.web.pages;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.grader.reading.AnswerReader;
import vrubka.grader.reading.Reading;
import vrubka.grader.reading.Typed;
import vrubka.solver.calc.Question;
import vrubka.solver.expr.Unit;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.templates.Markup;
import vrubka.templates.typeset.Html;
import vrubka.templates.typeset.Numerals;

/** The web's messages and times, in one language and time zone. */
public record PageWords(Language language, ZoneId zone) {
    /** No key is in two of them. */
    static final List<Bundle> BUNDLES = Stream.of(
                    "web",
                    "desktop",
                    "work",
                    "attachments",
                    "uploads",
                    "lti",
                    "terms",
                    "course-pages",
                    "defence",
                    "workshop",
                    "student-changes")
            .map(Bundle::new)
            .toList();

    private static final DateTimeFormatter RUSSIAN = DateTimeFormatter.ofPattern("dd.MM.uuuu HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter ENGLISH = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern("VV, 'UTC'xxx", Locale.ROOT);

    public static boolean has(String key) {
        return BUNDLES.stream().anyMatch(bundle -> bundle.has(key));
    }

    public static Text message(String key, Object... arguments) {
        return BUNDLES.stream()
                .filter(bundle -> bundle.has(key))
                .findFirst()
                .orElse(BUNDLES.get(0))
                .message(key, arguments);
    }

    public String say(String key, Object... arguments) {
        return plain(message(key, arguments));
    }

    public String plain(Text text) {
        return Markup.plain(BrowserWording.of(text).in(language));
    }

    public List<String> plain(List<Text> texts) {
        return texts.stream().map(this::plain).toList();
    }

    public String time(Instant instant) {
        return (language == Language.RU ? RUSSIAN : ENGLISH).format(instant.atZone(zone));
    }

    public String timeWithZone(Instant instant) {
        return time(instant).replaceFirst(":00$", "") + " (" + ZONE.format(instant.atZone(zone)) + ")";
    }

    public String percent(double score) {
        return new Numerals(language).quantity(Math.round(score * 10) / 10.0, Unit.PERCENT);
    }

    /** How an answer was understood, in the question's unit. Empty for a blank. */
    public String reading(Reading reading, Question question) {
        var numerals = new Numerals(language);
        if (reading instanceof Reading.Amount amount) {
            return numerals.rounded(amount.number(), 7) + numerals.suffix(question.anyUnit());
        }
        if (reading instanceof Reading.Series series) {
            return series.numbers().stream()
                            .map(number -> numerals.rounded(number, 7))
                            .collect(Collectors.joining("; "))
                    + numerals.suffix(question.anyUnit());
        }
        if (reading instanceof Reading.Picked picked) {
            return picked.text();
        }
        if (reading instanceof Reading.Verdict verdict) {
            return say(verdict.holds() ? "read.yes" : "read.no");
        }
        return reading instanceof Reading.Unreadable unreadable ? unreadable.typed() : "";
    }

    /** Tells of a text that gave way to another page's. */
    String displaced(String text, Question question) {
        return say(
                "displaced",
                question.kind() == Question.Kind.VERDICT
                        ? reading(AnswerReader.read(new Typed.Written(text), question), question)
                        : text);
    }

    static Html sentence(String markup) {
        return Html.of(Markup.sentence(markup));
    }
}
