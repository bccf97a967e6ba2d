package vrubka.web.routes;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import vrubka.solver.calc.Question;
import vrubka.solver.calc.Worksheet;
import vrubka.web.served.Draft;
import vrubka.web.served.Drafting;
import vrubka.web.served.Edit;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.TypedAnswers;

/** The form that a student's page has posted. */
record PostedWork(Visit visit, ServedVariant variant) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** "save", "check" or "hand-in". A button that leads to another page saves this one. */
    String action() {
        String action = destination().isPresent() ? "save" : visit.field("action");
        if (!Set.of("save", "check", "hand-in").contains(action)) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        return action;
    }

    /** Where such a button leads, under the student's link. */
    Optional<String> destination() {
        return Optional.of(visit.field("go")).filter(go -> go.matches("#(hand-in|answers-\\d{1,6})|/tasks/\\d{1,6}"));
    }

    /** Whether it comes from a page of the first release, which tells no base. */
    boolean isOldPage() {
        return visit.field("base").isEmpty();
    }

    /** Whether it was filled in for a task that has since been dealt anew. */
    boolean isForReplacedTask() {
        String id = visit.field("task");
        if (!id.isEmpty()) {
            return variant.tasks().stream().noneMatch(task -> task.id().equals(id));
        }
        // A page that holds every task names them only in its fields.
        Set<String> fields = visit.http().formParamMap().keySet();
        return variant.assignee().replacedTasks().stream()
                .anyMatch(task -> fields.stream().anyMatch(name -> name.startsWith(task.id() + "/")));
    }

    Draft save() {
        Drafting drafting = visit.served().drafting();
        return isOldPage()
                ? drafting.saveOldPage(variant, typed(), action().equals("save"))
                : drafting.save(variant, new Edit(typed(), texts("base"), texts("unconfirmed"), texts("overtaken")));
    }

    /** A field that was not sent is not a blank one. */
    Map<String, String> typed() {
        var typed = new HashMap<String, String>();
        for (Worksheet sheet : visit.served().marking().solve(variant.tasks())) {
            for (Question question : sheet.form()) {
                String name = TypedAnswers.name(sheet.task(), question);
                Optional.ofNullable(visit.http().formParam(name)).ifPresent(text -> typed.put(name, text.strip()));
            }
        }
        return typed;
    }

    /** A posted JSON object of texts by the names of fields. */
    private Map<String, String> texts(String part) {
        var texts = new HashMap<String, String>();
        try {
            JSON.readTree(visit.field(part))
                    .properties()
                    .forEach(field ->
                            texts.put(field.getKey(), field.getValue().asText().strip()));
        } catch (JsonProcessingException malformed) {
            throw new Refusal(Refusal.Cause.BAD_INPUT);
        }
        return texts;
    }
}
