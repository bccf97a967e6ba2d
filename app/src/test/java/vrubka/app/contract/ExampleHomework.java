package vrubka.app.contract;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import vrubka.course.deal.Assignee;
import vrubka.course.io.Json;
import vrubka.course.store.Assignment;
import vrubka.generator.Seeds;
import vrubka.solver.Solver;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Slip;
import vrubka.solver.calc.Slips;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;

/** Writes the example class's homework: the same every time, with the habits of a real class in it. */
public final class ExampleHomework {
    /** The students' habits in turn: each letter is how one of the four tasks is done. */
    private static final List<String> HABITS =
            List.of("rrrr", "rsro", "ssra", "oooo", "-rsr", "aps-", "rrrs", "saps", "p-a-", "rrar", "pp--");

    private static final int CUT_SHORT = 12;
    private static final int ABSENT = 22;

    private ExampleHomework() {}

    /** The text of each file by its name. */
    public static Map<String, String> of(Assignment assignment) {
        var files = new TreeMap<String, String>();
        for (int place = 0; place < assignment.assignees().size(); place++) {
            Assignee assignee = assignment.assignees().get(place);
            String text = submission(assignee, place);
            if (place != ABSENT) {
                files.put(
                        assignee.student().id() + ".json",
                        place == CUT_SHORT ? text.substring(0, text.indexOf("\n    }")) : text);
            }
        }
        return files;
    }

    private static String submission(Assignee assignee, int place) {
        var random = new Random(Seeds.hash(assignee.student().id()));
        String habits = HABITS.get(place % HABITS.size());
        var answers = new LinkedHashMap<String, Object>();
        for (int i = 0; i < assignee.tasks().size(); i++) {
            Worksheet sheet = Solver.solve(assignee.tasks().get(i));
            Map<String, Object> work = work(sheet, habits.charAt(i), random);
            var written = new LinkedHashMap<String, Object>();
            sheet.questions()
                    .forEach(question ->
                            written.put(question.key(), write(question, work.get(question.key()), place % 4 == 1)));
            answers.put(sheet.task().id(), written);
        }
        var fields = new LinkedHashMap<String, Object>();
        fields.put("format", 1);
        fields.put("student", assignee.student().label());
        fields.put("answers", answers);
        return Json.pretty(fields);
    }

    /** Right, with a known slip, with an arithmetic error, with another design, in part, or not at all. */
    private static Map<String, Object> work(Worksheet sheet, char habit, Random random) {
        List<String> steps = sheet.questions().stream()
                .filter(question -> question.kind() == Question.Kind.STEP)
                .map(Question::key)
                .toList();
        return switch (habit) {
            case 'r' -> Student.copying(sheet);
            case 's' -> Student.making(sheet, pick(tellingSlips(sheet, steps), random));
            case 'a' -> Student.miscalculating(sheet, pick(steps, random), 1.37);
            case 'o' ->
                Student.copying(
                        Student.otherSoundDesigns(sheet).stream().findFirst().orElse(sheet));
            case 'p' -> {
                Map<String, Object> begun = Student.copying(sheet);
                begun.keySet().removeAll(steps.subList(steps.size() * 2 / 3, steps.size()));
                begun.remove(Question.HOLDS);
                yield begun;
            }
            default -> Map.of();
        };
    }

    /** Those that put an answer off by enough to be marked, and by too little for the student to notice. */
    private static List<Slip> tellingSlips(Worksheet sheet, List<String> steps) {
        return steps.stream()
                .map(key -> sheet.step(key).orElseThrow())
                .flatMap(step -> Slips.of(step).stream()
                        .filter(slip -> sheet.replay(Map.of(), Set.of(slip))
                                .step(step.key())
                                .map(slipped -> Math.abs(slipped.result() / step.result() - 1))
                                .filter(off -> off > 0.05 && off < 0.7)
                                .isPresent()))
                .toList();
    }

    private static Object write(Question question, Object answer, boolean inWords) {
        if (answer instanceof Number number) {
            String typed = Numbers.print(number.doubleValue(), 4, Language.RU) + " "
                    + question.unit().symbol().in(Language.RU);
            return inWords ? typed.strip() : (Object) Numbers.round(number.doubleValue(), 4);
        }
        return inWords && answer instanceof Boolean holds ? (holds ? "да" : "нет") : answer;
    }

    private static <T> T pick(List<T> items, Random random) {
        return items.get(random.nextInt(items.size()));
    }
}
