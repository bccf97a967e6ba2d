package vrubka.web.served;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import vrubka.grader.reading.AnswerForm;
import vrubka.grader.reading.Reading;
import vrubka.grader.reading.Submission;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;

/** A student's draft laid against the answers that count, field by field. */
public record Comparison(List<TaskFields> tasks) {
    /** One field, as it is typed and as it counts. */
    public record Field(Question question, Reading typed, Reading counted) {
        public boolean isTyped() {
            return !(typed instanceof Reading.Missing);
        }

        public boolean counts() {
            return !(counted instanceof Reading.Missing);
        }

        /** Whether something is typed that is not what counts. */
        public boolean isPending() {
            return isTyped() && !agrees();
        }

        public boolean isUnreadable() {
            return typed instanceof Reading.Unreadable;
        }

        public boolean agrees() {
            return (typed instanceof Reading.Unreadable one && counted instanceof Reading.Unreadable other)
                    ? one.typed().equals(other.typed())
                    : typed.equals(counted);
        }
    }

    /** The fields of one task. */
    public record TaskFields(Worksheet sheet, List<Field> fields) {
        public int count(Predicate<Field> test) {
            return (int) fields.stream().filter(test).count();
        }

        /** Handing in leaves a task that is wholly blank as it was handed in before. */
        public boolean isLeftAsHandedIn() {
            return count(Field::isTyped) == 0 && count(Field::counts) > 0;
        }
    }

    public static Comparison of(List<Worksheet> sheets, Submission draft, Submission counting) {
        var tasks = new ArrayList<TaskFields>();
        for (Worksheet sheet : sheets) {
            AnswerForm typed =
                    AnswerForm.read(sheet.form(), draft.answersTo(sheet.task().id()));
            AnswerForm counted = AnswerForm.read(
                    sheet.form(), counting.answersTo(sheet.task().id()));
            tasks.add(new TaskFields(
                    sheet,
                    sheet.form().stream()
                            .map(question ->
                                    new Field(question, typed.reading(question.key()), counted.reading(question.key())))
                            .toList()));
        }
        return new Comparison(tasks);
    }

    public int count(Predicate<Field> test) {
        return tasks.stream().mapToInt(task -> task.count(test)).sum();
    }

    /** Whether handing the draft in would hand in a field that is blank or cannot be read. */
    public boolean hasGaps() {
        return tasks.stream()
                .filter(task -> !task.isLeftAsHandedIn())
                .anyMatch(task -> task.count(field -> !field.isTyped() || field.isUnreadable()) > 0);
    }
}
