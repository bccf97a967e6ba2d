package vrubka.course.inbox;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import vrubka.course.io.Parallel;
import vrubka.course.table.CellText;
import vrubka.solver.calc.Glossary;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;
import vrubka.templates.Markup;

/**
 * The layout of the table into which a teacher types paper hand-ins: a row a student, and a column for each step that
 * any variant has. A step's heading depends on its own task alone, so a table stays readable when the class grows.
 */
public final class PaperForm {
    /** Stands where a student's variant has no such step. */
    static final String NOT_ASKED = "—";

    /** The steps of the task of this number, from 1, that have this symbol and unit. */
    record Column(int task, String label, Question first) {
        String heading() {
            return task + ". " + label;
        }
    }

    private final List<Recipient> recipients;
    private final Language language;
    private final List<Column> columns = new ArrayList<>();
    private final Map<List<String>, List<Map<String, Question>>> asked = new HashMap<>();

    public PaperForm(List<Recipient> recipients, Function<Task, Worksheet> solver, Language language) {
        this.recipients = recipients;
        this.language = language;
        List<List<Map<String, Question>>> forms = Parallel.map(
                recipients,
                recipient -> recipient.tasks().stream()
                        .map(task -> labelled(solver.apply(task), language))
                        .toList());
        for (int row = 0; row < forms.size(); row++) {
            asked.put(taskIds(recipients.get(row)), forms.get(row));
        }
        int tasks = forms.isEmpty() ? 0 : forms.get(0).size();
        for (int task = 0; task < tasks; task++) {
            var own = new ArrayList<Column>();
            for (List<Map<String, Question>> form : forms) {
                merge(task + 1, form.get(task), own);
            }
            sortQuestions(own);
            columns.addAll(own);
        }
    }

    /** The questions of a task under their symbols and units, as its sheet has them. */
    public static Map<String, Question> labelled(Worksheet sheet, Language language) {
        Glossary glossary = Glossary.of(sheet);
        var labelled = new LinkedHashMap<String, Question>();
        for (Question question : sheet.form()) {
            String label = label(question, glossary, language);
            labelled.put(labelled.containsKey(label) ? label + " (" + question.key() + ")" : label, question);
        }
        return labelled;
    }

    /** Tells a row of another assignment's table, and namesakes. The letter keeps Excel from taking it for a number. */
    static String code(Recipient recipient) {
        var sum = new CRC32();
        recipient.tasks().forEach(task -> sum.update((task.id() + "\n").getBytes(StandardCharsets.UTF_8)));
        return "v" + HexFormat.of().toHexDigits((int) sum.getValue());
    }

    public String name() {
        return say("paper.sheet", language);
    }

    public List<String> headings() {
        return Stream.concat(
                        Stream.of("paper.student", "paper.group", "paper.code").map(key -> say(key, language)),
                        columns.stream().map(Column::heading))
                .toList();
    }

    public List<List<String>> blankRows() {
        return recipients.stream()
                .map(recipient -> Stream.concat(
                                Stream.of(
                                        recipient.student().label(),
                                        recipient.student().person().group().orElse(""),
                                        code(recipient)),
                                columns.stream().map(column -> asks(recipient, column) ? "" : NOT_ASKED))
                        .collect(Collectors.toList()))
                .toList();
    }

    List<Column> columns() {
        return columns;
    }

    /** A student's own design may call for a step that the reference design lacks, so any column may be filled. */
    Question question(Recipient recipient, Column column) {
        return form(recipient, column).getOrDefault(column.label(), column.first());
    }

    static String say(String key, Language language) {
        return Inbox.MESSAGES.message(key).in(language);
    }

    private boolean asks(Recipient recipient, Column column) {
        return form(recipient, column).containsKey(column.label());
    }

    private Map<String, Question> form(Recipient recipient, Column column) {
        return Objects.requireNonNull(asked.get(taskIds(recipient))).get(column.task() - 1);
    }

    private static List<String> taskIds(Recipient recipient) {
        return recipient.tasks().stream().map(Task::id).toList();
    }

    /** A new step goes right after the one that it follows on its own sheet. */
    private static void merge(int task, Map<String, Question> form, List<Column> columns) {
        List<String> labels = columns.stream().map(Column::label).collect(Collectors.toCollection(ArrayList::new));
        int next = 0;
        for (Map.Entry<String, Question> step : form.entrySet()) {
            int known = labels.indexOf(step.getKey());
            if (known < 0) {
                labels.add(next, step.getKey());
                columns.add(next, new Column(task, step.getKey(), step.getValue()));
            }
            next = Math.max(next, known < 0 ? next + 1 : known + 1);
        }
    }

    /** Students draw different questions of a test, which only their numbers put in order. */
    private static void sortQuestions(List<Column> columns) {
        Predicate<Column> isQuestion = column -> column.first().kind() == Question.Kind.SELECTION;
        Iterator<Column> sorted = columns.stream()
                .filter(isQuestion)
                .sorted(Comparator.comparing(
                        column -> column.first().key(),
                        Comparator.comparingInt(String::length).thenComparing(key -> key)))
                .toList()
                .iterator();
        columns.replaceAll(column -> isQuestion.test(column) ? sorted.next() : column);
    }

    private static String label(Question question, Glossary glossary, Language language) {
        if (question.kind() == Question.Kind.VERDICT) {
            return say("paper.verdict", language);
        }
        String symbol = glossary.symbol(question.key()).in(language);
        String name = symbol.isBlank() ? glossary.meaning(question.key()).in(language) : symbol;
        String unit = question.anyUnit().symbol().in(language);
        return CellText.tidy(Markup.plain(unit.isBlank() ? name : name + ", " + unit));
    }
}
