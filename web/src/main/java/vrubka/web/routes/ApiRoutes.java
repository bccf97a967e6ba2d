package vrubka.web.routes;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import io.javalin.config.RoutesConfig;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import vrubka.course.tasks.MarkJson;
import vrubka.course.tasks.TaskJson;
import vrubka.grader.marking.TaskMark;
import vrubka.solver.calc.Worksheet;
import vrubka.solver.task.Task;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Words;
import vrubka.web.pages.PageWords;
import vrubka.web.served.Checks;
import vrubka.web.served.Receipt;
import vrubka.web.served.Refusal;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;
import vrubka.web.served.StudentTerms;

/** The JSON API. Its tasks and marks are the lines that {@code generate} and {@code check} print. */
record ApiRoutes(Site site, StudentGate gate) {
    private static final ObjectMapper JSON = new ObjectMapper();

    void addTo(RoutesConfig routes, String root) {
        String own = root + "/api/v1/{token}";
        routes.get(own, gate.admit(this::describe));
        routes.post(own + "/start", gate.admitBeforeStart((visit, variant) -> {
            visit.served().terms().start(variant);
            describe(visit, variant);
        }));
        routes.post(own + "/check", gate.admit(this::check));
        routes.post(own + "/hand-in", gate.admit(this::handIn));
    }

    static String error(Refusal refusal, PageWords words) {
        return JSON.createObjectNode()
                .put("error", Words.of(refusal.why()))
                .put("message", words.plain(refusal.reason()))
                .toString();
    }

    private void describe(Visit visit, ServedVariant variant) {
        ServedAssignment served = visit.served();
        StudentTerms terms = served.terms().of(variant);
        var reply = JSON.createObjectNode()
                .put("title", variant.title())
                .put("student", variant.student().label())
                .put("deadline", terms.deadline().map(Instant::toString).orElse(null))
                .put("open", served.handIns().closed(variant).isEmpty())
                .put("checksLeft", served.checks().left(variant).orElse(null))
                .put("minutes", terms.minutes().orElse(null))
                .put("started", terms.started().map(Instant::toString).orElse(null));
        putChecksLeft(reply, served.checks(), variant);
        terms.late()
                .ifPresentOrElse(
                        rule -> reply.putObject("late")
                                .put("percent", rule.percent())
                                .put("daily", rule.daily())
                                .put("most", rule.most().orElse(null))
                                .put(
                                        "until",
                                        terms.lastMoment()
                                                .map(Instant::toString)
                                                .orElse(null)),
                        () -> reply.putNull("late"));
        var tasks = reply.putArray("tasks");
        TaskJson.lines(variant.tasks(), variant.snapshot().assignment().plan().own(), visit.language())
                .lines()
                .forEach(line -> tasks.addRawValue(new RawValue(line)));
        var steps = reply.putObject("steps");
        for (Worksheet sheet : served.marking().solve(variant.tasks())) {
            var own = steps.putObject(sheet.task().id());
            sheet.form()
                    .forEach(question -> own.putObject(question.key())
                            .put("kind", Words.of(question.kind()))
                            .put("unit", question.anyUnit().code()));
        }
        var receipts = reply.putArray("receipts");
        served.handIns().receipts(variant.student()).forEach(receipt -> receipts.add(json(served, receipt)));
        visit.json(reply.toString());
    }

    private void check(Visit visit, ServedVariant variant) {
        Checks checks = visit.served().checks();
        Checks.Checked checked = given(() -> checks.check(variant, visit.body()));
        var notes = new ArrayList<>(checked.submission().warnings());
        notes.addAll(checked.submission().warningsAgainst(variant.tasks()));
        List<TaskMark> marked = checked.mark().tasks().stream()
                .filter(task -> !task.steps().isEmpty())
                .toList();
        var reply = JSON.createObjectNode()
                .put("score", marked.isEmpty() ? null : checked.mark().score())
                .put("mark", marked.isEmpty() ? null : checked.mark().mark())
                .put("checksLeft", checks.left(variant).orElse(null));
        putChecksLeft(reply, checks, variant);
        var unchecked = reply.putArray("unchecked");
        checked.unmarked().forEach(task -> unchecked.add(task.id()));
        var tasks = reply.putArray("tasks");
        Language language = visit.language();
        for (TaskMark mark : marked) {
            tasks.addRawValue(new RawValue(MarkJson.line(mark, Optional.empty(), notes, language)));
        }
        visit.json(reply.toString());
    }

    private void handIn(Visit visit, ServedVariant variant) {
        ServedAssignment served = visit.served();
        CompletableFuture<Receipt> stored = given(() -> served.handIns().take(variant, visit.body()));
        visit.http()
                .future(() -> stored.thenAccept(
                        receipt -> visit.json(json(served, receipt).toString())));
    }

    private static void putChecksLeft(ObjectNode reply, Checks checks, ServedVariant variant) {
        ObjectNode byTask = reply.putObject("checksLeftByTask");
        for (Task task : variant.tasks()) {
            byTask.put(task.id(), checks.left(variant, task).orElse(null));
        }
    }

    private static JsonNode json(ServedAssignment served, Receipt receipt) {
        return JSON.createObjectNode()
                .put("receipt", receipt.number())
                .put("received", receipt.received().toString())
                .put("sha256", receipt.sha256())
                .put("penalty", served.handIns().penalty(receipt));
    }

    /** Here unusable input is the sender's own, so they are told the cause. */
    private static <T> T given(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InputException unusable) {
            throw new Refusal(Refusal.Cause.BAD_INPUT, unusable.reason());
        }
    }
}
