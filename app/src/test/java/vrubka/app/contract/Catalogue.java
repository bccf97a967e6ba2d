package vrubka.app.contract;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import vrubka.generator.PrintedRows;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Line;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Slips;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.expr.Mistake;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Revision;
import vrubka.solver.task.Value;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;
import vrubka.solver.timber.Species;
import vrubka.templates.Markup;
import vrubka.templates.drawing.Bounds;
import vrubka.templates.drawing.Drawing;
import vrubka.templates.drawing.Point;
import vrubka.templates.figures.Figure;
import vrubka.templates.figures.Scene;

/** Writes the catalogue of task types from what their calculations read and ask. */
record Catalogue(Language language) {
    private static final Bundle WORDS = new Bundle("catalogue-page");
    private static final Set<Mistake> GENERAL = Set.of(Mistake.COARSE_ROUNDING, Mistake.FACTOR_LEFT_OUT);

    /** What is known of one key over many tasks. */
    private static final class Key {
        final Set<String> meanings = new LinkedHashSet<>();
        final Map<String, String> words = new TreeMap<>();
        String role = "datum";
        String unit = "";
        int seen;
    }

    /** The name of this language's page or picture. */
    String file(String name, String extension) {
        return name + (language == Language.EN ? "." : ".ru.") + extension;
    }

    String page() {
        Glossary course = Glossary.of(TaskTypes.all().get(0));
        String species = Words.all(Species.class).stream()
                .map(word -> named(word, course.word("species", word)))
                .collect(Collectors.joining(", "));
        var page = new StringBuilder(say("introduction", species));
        page.append("\n\n" + say("types") + "\n|---|---|---|\n");
        for (TaskType type : TaskTypes.all()) {
            page.append(row(type.table().orElse(""), "[`" + type.name() + "`](#" + type.name() + ")", title(type)));
        }
        TaskTypes.all().forEach(type -> page.append(section(type)));
        return page.toString();
    }

    /** The drawings of one variant, as its sheet has them, on white. */
    String picture(TaskType type) {
        Worksheet sheet = Samples.dealt(type, Revision.NEWEST).stream()
                .min(Comparator.comparing(variant -> variant.design().size()))
                .orElseThrow();
        var all = new Drawing();
        double x = 0;
        for (Drawing drawing : Figure.of(type).statement(Scene.forSheet(sheet, language))) {
            Bounds bounds = drawing.bounds();
            all.place(drawing, Point.at(x - bounds.left(), -bounds.bottom()));
            x += bounds.width() + 24;
        }
        return all.svg().source().replaceFirst(">", "><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>") + "\n";
    }

    private String section(TaskType type) {
        List<Worksheet> sheets = Samples.dealtAndPrinted(type, Revision.NEWEST, Samples.CLASS_SIZE);
        var keys = new LinkedHashMap<String, Key>();
        var mistakes = new TreeMap<String, String>();
        for (Worksheet sheet : sheets) {
            for (Line.Datum datum : sheet.all(Line.Datum.class)) {
                Key key = note(keys, sheet, datum.key(), datum.unit());
                if (datum.value() instanceof Value.Word || datum.value() instanceof Value.Flag) {
                    String word = datum.value().plain().toString();
                    key.words.computeIfAbsent(
                            word,
                            unknown -> datum.value() instanceof Value.Word
                                    ? named(word, Glossary.of(sheet).word(datum.key(), word))
                                    : "`" + word + "`");
                }
            }
            for (Question question : sheet.questions()) {
                note(keys, sheet, question.key(), question.unit()).role =
                        question.kind() == Question.Kind.CHOICE ? "choice" : "step";
            }
            sheet.all(Line.Step.class).stream()
                    .flatMap(step -> Slips.of(step).stream())
                    .filter(slip -> !GENERAL.contains(slip.mistake()))
                    .forEach(slip -> mistakes.computeIfAbsent(
                            slip.mistake().id(),
                            id -> named(id, Glossary.of(sheet).name(slip.mistake()))));
        }
        int rows = PrintedRows.of(type).size();
        var section = new StringBuilder("\n## " + type.name() + "\n\n" + title(type) + ".");
        type.table().ifPresent(table -> section.append(" " + say("printed", table, Integer.toString(rows))));
        section.append("\n\n![" + title(type) + "](types/" + file(type.name(), "svg") + ")\n\n");
        section.append(say("keys") + "\n|---|---|---|---|\n");
        for (String role : List.of("datum", "choice", "step")) {
            keys.forEach((name, key) -> {
                if (key.role.equals(role)) {
                    boolean listed =
                            !key.words.isEmpty() && !Set.of("species", "town").contains(name);
                    section.append(row(
                            "`" + name + "`",
                            say(role) + (key.seen < sheets.size() ? ", " + say("some") : ""),
                            key.unit,
                            String.join("; " + say("or") + " ", key.meanings)
                                    + (listed ? ": " + String.join(", ", key.words.values()) : "")));
                }
            });
        }
        return section + "\n" + say("mistakes", String.join("; ", mistakes.values())) + "\n";
    }

    private Key note(Map<String, Key> keys, Worksheet sheet, String name, Unit unit) {
        Key key = keys.computeIfAbsent(name, unknown -> new Key());
        key.meanings.add(Markup.plain(Glossary.of(sheet).meaning(name).in(language)));
        key.unit = unit.symbol().in(language);
        key.seen++;
        return key;
    }

    private String title(TaskType type) {
        return Glossary.of(type).title().in(language);
    }

    private String say(String key, Object... arguments) {
        return WORDS.message(key, arguments).in(language);
    }

    /** A word as files have it, with what it means unless it says so itself. */
    private String named(String word, Text meaning) {
        String plain = Markup.plain(meaning.in(language));
        return "`" + word + "`" + (plain.equalsIgnoreCase(word) ? "" : " (" + plain + ")");
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }
}
