package vrubka.course.inbox;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import vrubka.course.io.Json;
import vrubka.course.roster.Student;
import vrubka.course.table.CellText;
import vrubka.course.table.Row;
import vrubka.course.table.Sheet;
import vrubka.course.table.TableFile;
import vrubka.grader.reading.AnswerReader;
import vrubka.grader.reading.Reading;
import vrubka.grader.reading.SubmissionReader;
import vrubka.grader.reading.Typed;
import vrubka.solver.TypeList;
import vrubka.solver.calc.Question;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** Reads a table of paper hand-ins. Each typed row becomes an answers file, the same for as long as the row is. */
record PaperRows(
        Found.Table table,
        List<Recipient> recipients,
        TypeList types,
        StudentLookup directory,
        boolean numbered,
        Language language) {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("-?\\d{1,30}([.,]\\d{1,30})?");

    /** What a Russian Excel makes of «1.5» in a cell that is not set to text. */
    private static final Pattern DATE =
            Pattern.compile("(?iu)\\d{1,2}\\.\\d\\d\\.\\d{4}|\\d{4}-\\d\\d-\\d\\d.*|(\\d{1,2}[.-])?"
                    + "(янв|фев|мар|апр|ма[йя]|июн|июл|авг|сен|окт|ноя|дек|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
                    + "\\.?([.-]\\d{2,4})?");

    List<Outcome> read() {
        Place place = table.place();
        if (place.moodleName().isPresent() || !directory.namedBy(place).isEmpty()) {
            return List.of(refusal("not-answers.table"));
        }
        var outcomes = new ArrayList<Outcome>();
        try {
            var headed = new LinkedHashMap<Sheet, PaperHeadings>();
            TableFile.read(table.bytes())
                    .forEach(sheet -> PaperHeadings.of(sheet).ifPresent(headings -> headed.put(sheet, headings)));
            if (headed.isEmpty()) {
                return List.of(refusal("paper.other-table"));
            }
            headed.forEach((sheet, headings) -> outcomes.addAll(read(sheet, headings)));
        } catch (InputException unread) {
            return List.of(new Outcome.Rejected(new Problem(place.origin(), Optional.empty(), unread.reason())));
        }
        return outcomes;
    }

    private List<Outcome> read(Sheet sheet, PaperHeadings headings) {
        var outcomes = new ArrayList<Outcome>();
        var typed = new LinkedHashMap<Row, Recipient>();
        // Most rows are as they were issued, and need no search through the class's names.
        var asIssued = new HashMap<List<String>, Recipient>();
        recipients.stream()
                .filter(one -> !numbered || Signers.isVariant(one.student()))
                .flatMap(Recipient::variants)
                .forEach(one -> asIssued.put(List.of(one.student().label(), PaperForm.code(one)), one));
        for (Row row : sheet.rows()) {
            if (row.line() <= headings.row().line()
                    || row.cells().equals(headings.row().cells())) {
                continue;
            }
            boolean filled =
                    headings.answerPlaces(row.cells().size()).stream().anyMatch(place -> isAnswer(row.cell(place)));
            try {
                List<String> written = List.of(
                        row.text(headings.name()),
                        headings.code().map(row::text).orElse(""));
                Recipient owner = Optional.ofNullable(asIssued.get(written)).orElseGet(() -> owner(row, headings));
                if (filled) {
                    typed.put(row, owner);
                } else {
                    outcomes.add(blank(owner));
                }
            } catch (InputException nobodys) {
                if (filled) {
                    outcomes.add(refusal("paper.row", row.line(), nobodys.reason()));
                }
            }
        }
        if (!typed.isEmpty()) {
            var form = new PaperForm(
                    recipients.stream().flatMap(Recipient::variants).toList(), types::solve, language);
            Map<Integer, PaperForm.Column> columns = headings.match(form.columns());
            typed.forEach((row, owner) -> outcomes.add(handIn(row, owner, headings, form, columns)));
            outcomes.addAll(unknownColumns(List.copyOf(typed.keySet()), headings, columns));
        }
        return outcomes;
    }

    /** By the name, which the code must bear out; a numbered variant or a row with no name, by the code alone. */
    private Recipient owner(Row row, PaperHeadings headings) {
        String name = row.text(headings.name()).replaceFirst("^'", "");
        String code = headings.code().map(row::text).orElse("");
        List<Recipient> named = name.isEmpty() && !code.isEmpty() ? recipients : directory.named(name);
        if (numbered) {
            named = (code.isEmpty() ? named : recipients)
                    .stream().filter(one -> Signers.isVariant(one.student())).toList();
        }
        if (named.isEmpty()) {
            throw new InputException(Inbox.MESSAGES.message("paper.unknown", name));
        }
        List<Recipient> fitting = named.stream()
                .flatMap(one -> code.isEmpty() ? Stream.of(one) : one.variants())
                .filter(one -> code.isEmpty() || PaperForm.code(one).equalsIgnoreCase(code))
                .toList();
        if (fitting.isEmpty()) {
            throw new InputException(Inbox.MESSAGES.message("paper.other-variant", name));
        }
        List<Recipient> exact = fitting.stream()
                .filter(one -> one.student().label().equals(name))
                .toList();
        if (fitting.size() > 1 && !numbered && (exact.isEmpty() || code.isEmpty())) {
            throw new InputException(Inbox.MESSAGES.message("paper.ambiguous", Clues.labels(fitting)));
        }
        Recipient owner = (exact.isEmpty() ? fitting : exact).get(0);
        if (code.isEmpty() && !owner.earlier().isEmpty()) {
            throw new InputException(Inbox.MESSAGES.message("paper.which-variant", name, PaperForm.code(owner)));
        }
        return owner;
    }

    private Outcome handIn(
            Row row, Recipient owner, PaperHeadings headings, PaperForm form, Map<Integer, PaperForm.Column> columns) {
        var answers = new TreeMap<String, Map<String, String>>();
        var notes = new ArrayList<Text>();
        columns.forEach((place, column) -> {
            Question question = form.question(owner, column);
            String text = row.text(place);
            // A dash stands for "no answer", but in a verdict a plain minus says "no".
            if (isAnswer(row.cell(place)) && (question.kind() == Question.Kind.VERDICT || !text.matches("[-−]"))) {
                answers.computeIfAbsent(owner.tasks().get(column.task() - 1).id(), id -> new TreeMap<>())
                        .put(question.key(), respelled(text));
                fault(text, question)
                        .ifPresent(cause -> notes.add(
                                Inbox.MESSAGES.message("paper.unreadable", row.line(), column.heading(), text, cause)));
            }
        });
        if (answers.isEmpty()) {
            return blank(owner);
        }
        byte[] bytes = Json.pretty(new TreeMap<>(Map.of("format", Json.FORMAT, "answers", answers)))
                .getBytes(StandardCharsets.UTF_8);
        Student student = owner.student();
        var handIn = new HandIn(
                student,
                table.place().origin(),
                bytes,
                table.modified(),
                SubmissionReader.read(bytes),
                notes,
                false,
                List.of(Remark.ON_PAPER));
        return Signers.nameIn(row.text(headings.name()))
                .filter(name -> numbered)
                .<Outcome>map(name -> Signing.signed(name, handIn))
                .orElseGet(() -> new Outcome.Taken(handIn));
    }

    private List<Outcome> unknownColumns(List<Row> rows, PaperHeadings headings, Map<Integer, PaperForm.Column> known) {
        int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        List<String> unknown = headings.answerPlaces(width).stream()
                .filter(place -> !known.containsKey(place) && rows.stream().anyMatch(row -> isAnswer(row.cell(place))))
                .map(place -> headings.row().text(place).isEmpty()
                        ? "№ " + (place + 1)
                        : "«" + headings.row().text(place) + "»")
                .toList();
        return unknown.isEmpty() ? List.of() : List.of(refusal("paper.columns", unknown));
    }

    private static Optional<Text> fault(String text, Question question) {
        if (AnswerReader.read(new Typed.Written(text), question) instanceof Reading.Unreadable unreadable) {
            return Optional.of(
                    DATE.matcher(text).matches() ? Inbox.MESSAGES.message("paper.date") : unreadable.cause());
        }
        return Optional.empty();
    }

    /** A number is the same however a spreadsheet has saved it, so that saving it anew makes no new hand-in. */
    private static String respelled(String text) {
        return PLAIN_NUMBER.matcher(text).matches()
                ? new BigDecimal(text.replace(',', '.')).stripTrailingZeros().toPlainString()
                : text;
    }

    private static boolean isAnswer(CellText cell) {
        return !cell.struck() && !List.of("", PaperForm.NOT_ASKED, "–").contains(cell.text());
    }

    private Outcome blank(Recipient owner) {
        return new Outcome.Unfilled(new Blank(owner.student(), table.place().origin(), true));
    }

    private Outcome refusal(String key, Object... arguments) {
        return new Outcome.Rejected(new Problem(
                table.place().origin(),
                directory.namedBy(table.place()).stream()
                        .map(Recipient::student)
                        .findFirst(),
                Inbox.MESSAGES.message(key, arguments)));
    }
}
