package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import vrubka.course.io.InputFile;
import vrubka.solver.text.Text;
import vrubka.web.pages.Address;
import vrubka.web.pages.Frame;
import vrubka.web.pages.JobView;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TypedFields;
import vrubka.web.security.RandomTokens;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.workshop.Job;
import vrubka.web.workshop.JobResult;

/** Starts long work, and shows its page: the progress, and then the result with its files. */
record JobRoutes(Site site, TeacherGate gate) {
    /** The hidden field by which a form that is sent twice is known. */
    static final String ONCE = "once";

    /** Work that ends sooner shows no progress at all. */
    private static final Duration MOMENT = Duration.ofSeconds(1);

    void addTo(RoutesConfig routes, String top) {
        routes.get(top + "/jobs/{id}", gate.viewFolder(this::show));
        routes.get(top + "/a/{assignment}/jobs/{id}", gate.view(this::show));
        routes.post(top + "/jobs/{id}", gate.changeFolder((visit, session) -> goOn(visit)));
        routes.post(top + "/a/{assignment}/jobs/{id}", gate.change((visit, session) -> goOn(visit)));
        routes.get(top + "/jobs/{id}/{number}", gate.viewFolder((visit, session) -> download(visit)));
    }

    /** The token of a form that is being shown, for the first time or again. */
    static String once(TypedFields form) {
        return form.given(ONCE).orElseGet(RandomTokens::fresh);
    }

    static String fingerprint(Object value) {
        return HexFormat.of().formatHex(RandomTokens.sha256(value.toString().getBytes(StandardCharsets.UTF_8)), 0, 16);
    }

    /**
     * Starts what the posted form asks for, and sends the teacher to its page. The work must not use the visit.
     *
     * @param form the path of the form's page under {@link TeacherGate#home}
     */
    void start(Visit visit, Text title, String form, Supplier<Job.Work> work) {
        var fields = new TreeMap<>(visit.http().formParamMap());
        List<String> files = visit.http().uploadedFiles().stream()
                .map(file -> file.filename() + file.size())
                .toList();
        String id =
                fingerprint(List.of(once(new TypedFields(fields)), visit.http().path(), fields, files));
        start(visit, new Job.Order(id, title, gate.home(visit) + form, fields), work);
    }

    private void start(Visit visit, Job.Order order, Supplier<Job.Work> work) {
        site.jobs()
                .standing(order.id())
                .orElseGet(() -> site.jobs().start(order, work.get()))
                .endsWithin(MOMENT);
        visit.redirect(gate.home(visit) + "/jobs/" + order.id());
    }

    /** The teacher's yes to what a job has asked. Said twice, it is done once. */
    private void goOn(Visit visit) {
        Job asking = job(visit);
        Job.Order order = asking.order();
        JobResult.Step step =
                asking.outcome().flatMap(JobResult::step).orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
        start(visit, new Job.Order(fingerprint(order.id()), order.title(), order.form(), order.fields()), step::work);
    }

    /** The fields of the job that the address names, or else the address's own. */
    TypedFields retyped(Visit visit) {
        return new TypedFields(named(visit)
                .map(job -> job.order().fields())
                .orElseGet(() -> visit.http().queryParamMap()));
    }

    /** Why that job was refused, if it was. */
    Optional<Frame.Notice> refusal(Visit visit) {
        return named(visit)
                .flatMap(Job::failure)
                .map(cause -> new Frame.Notice(visit.words().plain(cause), true));
    }

    private Optional<Job> named(Visit visit) {
        return Optional.ofNullable(visit.http().queryParam("job")).flatMap(site.jobs()::find);
    }

    private Job job(Visit visit) {
        return site.jobs()
                .find(visit.http().pathParam("id"))
                .orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND, PageWords.message("job.forgotten")));
    }

    private void show(Visit visit, Sessions.Session session) {
        Job job = job(visit);
        PageWords words = visit.words();
        Optional<JobResult> outcome = job.outcome();
        Optional<Text> failure = job.failure();
        Optional<JobView.Stage> stage = Optional.empty();
        if (outcome.isEmpty() && failure.isEmpty()) {
            visit.http().header("Refresh", "1");
            stage = Optional.of(new JobView.Stage(words.say(job.waits() ? "job.waits" : "job.runs"), job.percent()));
        }
        Optional<Frame.Notice> notice = failure.map(cause -> new Frame.Notice(words.say("job.failed", cause), true))
                .or(() -> outcome.filter(done -> done.step().isEmpty())
                        .map(done -> new Frame.Notice(words.plain(done.summary()), false)));
        Job.Order order = job.order();
        visit.page(
                "job",
                new JobView(
                        gate.frame(visit, words.plain(order.title()), "/jobs/" + order.id(), notice),
                        session.csrf(),
                        stage,
                        outcome.map(done -> result(order.id(), done, visit)),
                        order.form()
                                + (failure.isPresent()
                                                || outcome.flatMap(JobResult::step)
                                                        .isPresent()
                                        ? "?job=" + order.id()
                                        : "")));
    }

    private JobView.Result result(String id, JobResult outcome, Visit visit) {
        PageWords words = visit.words();
        List<Path> files = outcome.files();
        return new JobView.Result(
                words.plain(outcome.details()),
                words.plain(outcome.warnings()),
                outcome.table().stream().map(words::plain).toList(),
                IntStream.range(0, files.size())
                        .mapToObj(i -> new JobView.Download(
                                String.valueOf(files.get(i).getFileName()),
                                size(files.get(i).toFile().length(), words),
                                gate.top() + "/jobs/" + id + "/" + (i + 1)))
                        .toList(),
                outcome.next()
                        .map(next -> new JobView.Next(
                                words.plain(next.label()),
                                next instanceof JobResult.Link link ? link.address() : gate.home(visit) + "/jobs/" + id,
                                outcome.step().map(step -> words.plain(outcome.summary())))));
    }

    private static String size(long bytes, PageWords words) {
        return bytes < InputFile.MEGABYTE
                ? words.say("job.kilobytes", (bytes + 1023) / 1024)
                : words.say("job.megabytes", Math.round(10.0 * bytes / InputFile.MEGABYTE) / 10.0);
    }

    private void download(Visit visit) {
        Path file = visit.numbered(job(visit).outcome().map(JobResult::files).orElse(List.of()));
        String name = String.valueOf(file.getFileName());
        try {
            visit.http().result(Files.newInputStream(file)).header("Content-Length", Long.toString(Files.size(file)));
        } catch (IOException gone) {
            throw new Refusal(Refusal.Cause.NOT_FOUND, PageWords.message("job.forgotten"));
        }
        attach(visit, name);
    }

    /** Makes the response a download of this name, which may be in any alphabet. */
    static void attach(Visit visit, String name) {
        visit.http()
                .contentType(name.endsWith(".pdf") ? "application/pdf" : "application/octet-stream")
                .header("Content-Disposition", "attachment; filename*=UTF-8''" + Address.segment(name));
    }
}
