package vrubka.exercises;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.exercises.formula.Reference;
import vrubka.exercises.formula.Variable;
import vrubka.exercises.formula.Variable.Role;
import vrubka.exercises.source.Letters;
import vrubka.exercises.source.Limits;
import vrubka.exercises.source.Section;
import vrubka.exercises.source.Span;
import vrubka.exercises.source.Typo;
import vrubka.exercises.syntax.Numerals;
import vrubka.exercises.syntax.UnitNames;
import vrubka.solver.calc.Menu;
import vrubka.solver.calc.Question;
import vrubka.solver.expr.AnyUnit;
import vrubka.solver.task.Value;
import vrubka.solver.units.Units;

/** Reads the lines of «Контроль»: {@code data -> results}. */
final class ControlReader {
    private static final Pattern ARROW = Pattern.compile("[-–—−=]{1,2}>|[→⇒\\uF0E0\\uF0E8]");
    private static final Pattern SEPARATOR = Pattern.compile(";|,\\s(?=\\s*+[^\\s=;]++\\s*+=)");
    private static final Pattern YES = Pattern.compile("(?iu)да|yes|true|истина|выполняется|выполняются|1");
    private static final Pattern NO = Pattern.compile("(?iu)нет|no|false|ложь|не выполняется|не выполняются|0");

    private final FileSoFar draft;
    private final List<ControlLine> lines = new ArrayList<>();

    ControlReader(FileSoFar draft, List<Section> sections) {
        this.draft = draft;
        List<Span> typed =
                sections.stream().flatMap(section -> section.content().stream()).toList();
        var pending = new ArrayList<Span>();
        for (int i = 0; i < typed.size() && lines.size() <= Limits.CONTROLS; i++) {
            pending.add(typed.get(i));
            boolean runsOn = i + 1 < typed.size()
                    && ((ARROW.matcher(typed.get(i + 1).text()).lookingAt() && !hasArrow(pending))
                            || typed.get(i).text().matches(".*[>→]")
                            || (typed.get(i).text().endsWith(";")
                                    && !(hasArrow(pending) && hasArrow(typed.subList(i + 1, i + 2)))));
            if (!runsOn || pending.size() > Limits.CONTROLS) {
                read(pending);
                pending.clear();
            }
        }
        if (lines.size() > Limits.CONTROLS) {
            draft.problems.add(new Typo(lines.get(Limits.CONTROLS).at(), "limit.controls", Limits.CONTROLS));
        }
    }

    List<Control> work(FileType type) {
        return lines.stream().map(line -> line.work(type, draft)).toList();
    }

    private static boolean hasArrow(List<Span> lines) {
        return lines.stream().anyMatch(line -> ARROW.matcher(line.text()).find());
    }

    private void read(List<Span> typed) {
        Span start = typed.get(0);
        var data = new LinkedHashMap<String, ControlLine.Entry>();
        var results = new LinkedHashMap<String, ControlLine.Entry>();
        if (!hasArrow(typed)) {
            draft.problems.add(new Typo(start, "control.form"));
            return;
        }
        boolean sound = true;
        boolean pastArrow = false;
        for (Span line : typed) {
            Matcher arrow = ARROW.matcher(line.text());
            Span rest = line;
            if (!pastArrow && arrow.find()) {
                sound &= entries(line.sub(0, arrow.start()), data, false);
                rest = line.from(arrow.end());
                pastArrow = true;
            }
            sound &= entries(rest, pastArrow ? results : data, pastArrow);
        }
        List<String> missing = draft.data.stream()
                .filter(datum -> datum.count() > 1)
                .map(datum -> datum.variable().key())
                .filter(key -> !data.containsKey(key))
                .toList();
        if (sound && (results.isEmpty() || !missing.isEmpty())) {
            draft.problems.add(new Typo(start, missing.isEmpty() ? "control.form" : "control.missing", missing));
        }
        lines.add(new ControlLine(start, List.copyOf(data.values()), List.copyOf(results.values())));
    }

    private boolean entries(Span side, Map<String, ControlLine.Entry> entries, boolean results) {
        boolean sound = true;
        Matcher separator = SEPARATOR.matcher(side.text());
        int start = 0;
        while (start < side.text().length()) {
            boolean more = separator.find();
            Span item = side.sub(start, more ? separator.start() : side.text().length())
                    .strip();
            start = more ? separator.end() : side.text().length();
            try {
                if (!item.isEmpty()) {
                    ControlLine.Entry entry = entry(item, results);
                    if (entries.put(entry.key(), entry) != null) {
                        throw new Typo(item, "control.twice", entry.key());
                    }
                }
            } catch (Typo typo) {
                draft.problems.add(typo);
                sound = false;
            }
        }
        return sound;
    }

    private ControlLine.Entry entry(Span item, boolean result) {
        List<Span> sides = new Span(item.line(), item.column(), item.text().replace('≈', '=')).split('=');
        if (sides.size() != 2
                || sides.get(0).isEmpty()
                || sides.get(1).isEmpty()
                || item.text().length() > 200) {
            throw new Typo(item, "control.entry");
        }
        String name = sides.get(0).text().replaceAll("[{}]", "").replaceAll("[′’]", "'");
        Span typed = sides.get(1);
        if (result && !draft.names.has(name) && name.matches("(?iu)holds|вывод|проверка|verdict")) {
            if (!YES.matcher(typed.text()).matches()
                    && !NO.matcher(typed.text()).matches()) {
                throw new Typo(typed, "control.verdict");
            }
            return new ControlLine.Entry(
                    Question.HOLDS,
                    item,
                    Optional.empty(),
                    new Value.Flag(YES.matcher(typed.text()).matches()));
        }
        if (name.contains("?")) {
            throw new Typo(item, "sign.lost-letter");
        }
        Reference reference = draft.names.find(name, item);
        Variable variable = reference.variable();
        boolean itsRow = variable.table()
                .map(table -> reference.column().equals(Optional.of(table.first())))
                .orElse(true);
        if (!itsRow) {
            throw new Typo(item, "control.column", name, variable.key());
        }
        if (variable.role() == (result ? Role.DATUM : Role.STEP)) {
            throw new Typo(item, result ? "control.datum" : "control.step", name);
        }
        return new ControlLine.Entry(
                variable.key(),
                item,
                Optional.of(variable),
                variable.table().isPresent()
                        ? word(typed, variable)
                        : new Value.Amount(number(typed, variable.unit())));
    }

    private static Value word(Span typed, Variable row) {
        List<String> labels = row.table().orElseThrow().labels();
        String word = Letters.unquoted(typed.text());
        return new Value.Word(labels.get(Menu.of(labels)
                .indexOf(word)
                .orElseThrow(() -> new Typo(typed, "word.unknown", word, row.key(), labels))));
    }

    private static double number(Span typed, AnyUnit unit) {
        String text = typed.text().replaceFirst("\\.$", "");
        Optional<Double> plain = Numerals.read(text);
        if (plain.isPresent()) {
            return plain.get();
        }
        for (int end = text.length() - 1; end > 0; end--) {
            Optional<Double> number = Numerals.read(text.substring(0, end).strip());
            String rest = text.substring(end).strip();
            if (number.isPresent() && rest.matches("[\\p{L}°%\\[].*")) {
                AnyUnit own = UnitNames.read(
                        rest.replaceAll("^\\[|]$", ""), typed.from(end).strip());
                if (!own.dimension().fits(unit.dimension())) {
                    throw new Typo(
                            typed,
                            "dimension.sides",
                            Units.describe(unit.dimension()),
                            Units.describe(own.dimension()));
                }
                return own.of(number.get()).valueIn(unit);
            }
        }
        throw new Typo(typed, "control.number", typed.text());
    }
}
