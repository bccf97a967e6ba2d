package vrubka.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import vrubka.course.deal.Assignee;
import vrubka.course.exercise.OwnExercises;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.tasks.TaskJson;
import vrubka.generator.Dealer;
import vrubka.solver.Solver;
import vrubka.solver.TaskTypes;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.TaskType;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.Language;
import vrubka.solver.text.Numbers;
import vrubka.web.database.Database;
import vrubka.web.database.WebSettings;

/** Before the release, nothing that a link opens tells a reference value or the reference design, for any type. */
class SecrecyTest extends ServedTest {
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w.,])\\d+([.,]\\d+)?(?!\\w)");
    private static final Pattern SCORE = Pattern.compile("\"score\":[\\d.]+|Выполнено [\\d,]+|maxlength=\"\\d+\"");

    @Test
    void noResponseHoldsAnAnswerThatTheSheetDoesNot() throws IOException {
        String link = serve("all");
        Assignee assignee = lesson.assignee(0);
        List<Task> tasks = assignee.tasks();
        Map<String, String> wrong = new LinkedHashMap<>();
        tasks.forEach(task ->
                Solver.solve(task).form().forEach(step -> wrong.put(task.id() + "/" + step.key(), "7777")));
        // With the choices left blank, the steps are marked against the reference design.
        Map<String, String> undesigned = new LinkedHashMap<>(wrong);
        tasks.forEach(
                task -> Solver.solve(task).design().keySet().forEach(key -> undesigned.remove(task.id() + "/" + key)));

        var pages = new ArrayList<>(List.of(client.get(link + "/tasks").body()));
        var others = new StringBuilder();
        var replies = new ArrayList<JsonNode>();
        for (Map<String, String> typed : List.of(wrong, undesigned)) {
            pages.add(client.follow(client.press(link, "check", typed))
                    .expect(200)
                    .body());
            others.append(client.follow(client.press(link, "hand-in", typed))
                    .expect(200)
                    .body());
            var answers = Lesson.JSON.createObjectNode();
            typed.forEach((name, text) ->
                    answers.withObject("/answers/" + name.replaceAll("/.*", "")).put(name.replaceAll(".*/", ""), text));
            replies.add(client.post(Client.api(link) + "/check", answers.toString())
                    .expect(200)
                    .json());
        }
        List<String> ownPages = IntStream.rangeClosed(1, tasks.size())
                .mapToObj(number -> client.get(link + "/tasks/" + number).body().split("</?section", -1)[1])
                .toList();
        JsonNode described = client.get(Client.api(link)).json();
        Path own = lesson.folder().resolve("students/" + assignee.student().id());
        String[] sheet = Files.readString(own.resolve("sheet.html")).split("<section", -1);
        assertThat(described.get("tasks"))
                .containsExactlyElementsOf(Files.readAllLines(own.resolve("tasks.jsonl")).stream()
                        .map(Lesson::parse)
                        .toList());
        others.append(described.get("steps"));

        teacher().setTerms("released", "on");
        String solutions = client.get(link + "/solutions").body();
        int telling = 0;
        for (int i = 0; i < tasks.size(); i++) {
            var seen = new StringBuilder(others);
            for (String page : pages) {
                seen.append(page.split("</?section", -1)[2 * i + 1]);
            }
            seen.append(ownPages.get(i));
            for (JsonNode reply : replies) {
                seen.append(reply.get("tasks").get(i));
            }
            Set<Double> secrets = secrets(Solver.solve(tasks.get(i)), sheet[i + 1]);
            assertThat(numbers(seen.toString())).as(tasks.get(i).id()).noneMatch(secrets::contains);
            telling += numbers(solutions).stream().anyMatch(secrets::contains) ? 1 : 0;
        }
        assertThat(telling)
                .as("solutions in which the same search does find answers")
                .isGreaterThan(tasks.size() / 2);
    }

    @Test
    void practiceNeverGivesAVariantThatWasIssuedEvenFromTheSameSeed() throws IOException {
        String link = serve("tension");
        String address = link + "/practice/tension/abc";
        String id = client.get(address).find("name=\"(tension-\\w+)/");
        assertThat(client.get(address).body()).contains(id).doesNotContain("Решение");
        assertThat(client.press(address, "solve", Map.of()).body()).contains(id, "Решение");
        assertThat(client.follow(client.get(link + "/practice/tension")).body()).doesNotContain(id);

        // The unlucky case made certain: that very variant becomes a classmate's.
        String seed;
        try (Database database = Database.open(lesson.folder().resolve(AssignmentFolder.DATABASE))) {
            seed = new WebSettings(database, ZoneOffset.UTC).practiceSeed();
        }
        assertThat(seed).isNotEqualTo("web");
        Task practised = new Dealer(TaskTypes.named("tension"), seed).dealTo("abc 0");
        assertThat(practised.id()).isEqualTo(id);
        Task issued = practised
                .withId("renamed")
                .issuedTo(lesson.assignee(1).student().label());
        Files.writeString(
                lesson.folder().resolve("tasks.jsonl"),
                TaskJson.lines(List.of(lesson.assignee(0).tasks().get(0), issued), OwnExercises.NONE, Language.RU));

        assertThat(client.press(address, "solve", Map.of()).expect(200).body()).doesNotContain(id);
    }

    @Test
    void everyTypeCanBePractisedAndSolved() throws IOException {
        String link = serve("tension");
        for (TaskType type : TaskTypes.all()) {
            assertThat(client.press(link + "/practice/" + type.name() + "/a", "solve", Map.of())
                            .expect(200)
                            .body())
                    .contains("name=\"" + type.name() + "-", "id=\"solution\"");
        }
        client.get(link + "/practice/no-such-type").expect(404);
    }

    /** The answers as they might be printed, less the short ones and those that the sheet itself shows. */
    private static Set<Double> secrets(Worksheet sheet, String printed) {
        Set<Double> secrets = sheet.questions().stream()
                .filter(question -> question.kind() != Question.Kind.VERDICT)
                .map(question -> Math.abs(question.number()))
                .flatMap(value -> Stream.of(value, Numbers.round(value, 3), Numbers.round(value, 4)))
                .filter(value -> value > 100 || value != Numbers.round(value, 2))
                .collect(Collectors.toCollection(HashSet::new));
        secrets.removeAll(numbers(printed));
        return secrets;
    }

    private static Set<Double> numbers(String text) {
        return NUMBER.matcher(SCORE.matcher(text).replaceAll("").replaceAll("SHA-256|<path [^>]*>", ""))
                .results()
                .map(number -> Double.valueOf(number.group().replace(',', '.')))
                .collect(Collectors.toSet());
    }
}
