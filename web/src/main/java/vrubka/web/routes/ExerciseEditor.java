package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import io.javalin.http.UploadedFile;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import vrubka.course.exercise.ExerciseDraft;
import vrubka.course.exercise.ExerciseFile;
import vrubka.course.exercise.ExerciseShelf;
import vrubka.course.exercise.PastedTable;
import vrubka.course.io.InputFile;
import vrubka.course.io.SafeName;
import vrubka.course.table.TableFile;
import vrubka.course.trial.Trial;
import vrubka.course.trial.TrialPage;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.templates.typeset.Html;
import vrubka.web.pages.Address;
import vrubka.web.pages.ExerciseViews;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TypedFields;
import vrubka.web.security.RandomTokens;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.workshop.FormFiles;
import vrubka.web.workshop.IssuedExercise;

/** The page on which an exercise is written: its text, with its errors or its trial beside it. */
record ExerciseEditor(Site site, TeacherGate gate) {
    static final int MEGABYTES = 40;

    private static final String PATH = ExerciseRoutes.PATH + "/edit";
    private static final int MOST_PICTURES = 16;

    /**
     * What an open page holds.
     *
     * @param once names the folder in which its pictures wait
     * @param base the version on the shelf that it started from
     */
    private record Open(String once, ExerciseDraft draft, String base) {}

    void addTo(RoutesConfig routes, String top) {
        routes.get(top + PATH, gate.viewFolder(this::open));
        routes.post(top + PATH, http -> receive(new Visit(site, http)));
    }

    /** A text may take longer to write than a session lasts. */
    private void receive(Visit visit) {
        Optional<Sessions.Session> session = gate.session(visit);
        if (session.isEmpty()) {
            visit.readForm(InputFile.MEGABYTE);
            giveBack(visit, Refusal.Cause.SIGN_IN, Optional.empty());
            return;
        }
        new Uploads(visit).read(MEGABYTES);
        if (RandomTokens.same(visit.field("csrf"), session.get().csrf())) {
            send(visit, session.get());
        } else {
            giveBack(visit, Refusal.Cause.FORGED, session.map(Sessions.Session::csrf));
        }
    }

    /** Shows the sender their own text and nothing of the folder, and stores nothing. */
    private void giveBack(Visit visit, Refusal.Cause why, Optional<String> csrf) {
        var refusal =
                new Refusal(why, PageWords.message(csrf.isPresent() ? "editor.kept.go-on" : "editor.kept.sign-in"));
        visit.page(
                "editor-kept",
                new ExerciseViews.Kept(
                        new Frame(
                                visit.words().say("editor.title"),
                                site.address().root(),
                                gate.top(),
                                List.of(),
                                Optional.of(visit.refuse(refusal))),
                        csrf,
                        JobRoutes.once(new TypedFields(visit.http().formParamMap())),
                        visit.field("name"),
                        visit.field("text"),
                        visit.field("base")));
    }

    String address(String name) {
        return gate.top() + PATH + "?name=" + Address.segment(name);
    }

    /** Opens a text file that has come with its pictures and tables. Nothing is saved yet. */
    void openUploaded(Visit visit, Sessions.Session session) {
        List<UploadedFile> sent = new Uploads(visit).files("files");
        List<UploadedFile> texts = sent.stream()
                .filter(file -> ExerciseFile.hasEnding(file.filename()))
                .toList();
        if (texts.size() != 1) {
            throw new InputException(PageWords.message("exercises.one-text"));
        }
        UploadedFile text = texts.get(0);
        var draft = new ExerciseDraft(
                SafeName.ofFile(text.filename()).replaceFirst("(?i)\\.txt$", ""),
                Uploads.read(text, InputFile.MEGABYTE).text(),
                Map.of());
        for (UploadedFile file : sent) {
            draft = texts.contains(file) ? draft : with(draft, file, visit);
        }
        show(visit, session, new Open(RandomTokens.fresh(), draft, ""), Optional.empty(), Optional.empty());
    }

    private void open(Visit visit, Sessions.Session session) {
        var asked = new TypedFields(visit.http().queryParamMap());
        String name = asked.text("name");
        Optional<ExerciseDraft> kept = shelf().find(name);
        Optional<ExerciseDraft> source;
        if (name.isEmpty()) {
            // Its first line speaks of the command.
            String sample = ExerciseShelf.sample(visit.language());
            source = Optional.of(new ExerciseDraft(
                    "", visit.words().say("editor.sample") + sample.substring(sample.indexOf('\n')), Map.of()));
        } else if (asked.text("earlier").matches("\\d{1,6}")) {
            source = shelf().earlierVersion(name, Integer.parseInt(asked.text("earlier")));
        } else if (!asked.all("issued").isEmpty()) {
            source = issued(name).stream()
                    .filter(each -> each.served().name().equals(asked.given("issued")))
                    .findFirst()
                    .map(each -> ExerciseDraft.of(each.file()));
        } else {
            source = kept;
        }
        var open = new Open(
                RandomTokens.fresh(),
                source.orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND)),
                kept.map(ExerciseDraft::version).orElse(""));
        show(visit, session, open, visit.done(), Optional.empty());
    }

    private void send(Visit visit, Sessions.Session session) {
        var form = new TypedFields(visit.http().formParamMap());
        String once = JobRoutes.once(form);
        var pictures = new HashMap<>(FormFiles.of(site.folder().root(), once).read());
        form.all("drop").forEach(pictures::remove);
        var draft = new ExerciseDraft(form.text("name").strip(), form.text("text"), pictures);
        Optional<Text> unusable = Optional.empty();
        for (UploadedFile file : new Uploads(visit).files("files")) {
            try {
                draft = with(draft, file, visit);
            } catch (InputException refused) {
                unusable = Optional.of(refused.reason());
            }
        }
        var open = new Open(once, draft, form.text("base"));
        if (unusable.isEmpty() && form.given("save").isPresent()) {
            visit.attempt(
                    () -> save(visit, session, open, form.text("save")),
                    refusal -> show(visit, session, open, Optional.of(refusal), Optional.empty()));
        } else {
            Optional<Frame.Notice> notice =
                    unusable.map(cause -> visit.refuse(new Refusal(Refusal.Cause.BAD_INPUT, cause)));
            show(visit, session, open, notice, Optional.empty());
        }
    }

    /** Replaces only the version that the page started from, or one that the teacher has seen and agreed to replace. */
    private void save(Visit visit, Sessions.Session session, Open open, String agreed) {
        var draft = new ExerciseDraft(
                ExerciseShelf.name(open.draft().name()),
                open.draft().text(),
                open.draft().pictures());
        Optional<ExerciseDraft> rival = shelf().save(draft, List.of(open.base(), agreed));
        if (rival.isEmpty()) {
            visit.redirect(address(draft.name()) + "&done=exercise-saved");
        } else {
            var refusal = new Refusal(Refusal.Cause.DRAFT_CHANGED, PageWords.message("editor.rival", draft.name()));
            show(visit, session, open, Optional.of(visit.refuse(refusal)), rival);
        }
    }

    /** With a picture put beside the text, or a table added to its end. */
    private static ExerciseDraft with(ExerciseDraft draft, UploadedFile file, Visit visit) {
        if (ExerciseShelf.isPicture(file.filename())) {
            ExerciseDraft more = draft.with(
                    file.filename(),
                    Uploads.read(file, ExerciseShelf.MOST_PICTURE_BYTES).parse(bytes -> bytes));
            if (more.pictures().size() > MOST_PICTURES) {
                throw new InputException(PageWords.message("editor.many-pictures", MOST_PICTURES));
            }
            return more;
        }
        if (!file.filename().matches("(?is).+\\.(xlsx?|xlsm|ods|csv|tsv|docx|odt)")) {
            throw new InputException(PageWords.message("editor.unknown-file", file.filename()));
        }
        String table = PastedTable.section(Uploads.read(file, TableFile.MAX_BYTES), visit.language());
        return new ExerciseDraft(draft.name(), draft.text().stripTrailing() + "\n\n" + table, draft.pictures());
    }

    private void show(
            Visit visit,
            Sessions.Session session,
            Open open,
            Optional<Frame.Notice> notice,
            Optional<ExerciseDraft> rival) {
        ExerciseDraft draft = open.draft();
        FormFiles.of(site.folder().root(), open.once()).replace(draft.pictures());
        String name = draft.name();
        boolean saved = shelf().find(name).map(ExerciseDraft::version).equals(Optional.of(draft.version()));
        var tried = new ExerciseDraft(
                SafeName.of(name.isEmpty() ? visit.words().say("editor.unnamed") : name),
                draft.text(),
                draft.pictures());
        List<ExerciseViews.Flaw> errors = List.of();
        Optional<Html> trial = Optional.empty();
        List<ExerciseViews.Issued> issued = List.of();
        try {
            ExerciseFile file = tried.read(shelf().origin(tried.name()));
            trial = Optional.of(TrialPage.piece(Trial.of(file.written(), RandomTokens.fresh()), visit.language()));
            issued = issued(name).stream()
                    .map(each -> new ExerciseViews.Issued(
                            each.title(),
                            site.address().teacherPath(each.served().name()),
                            each.differsFrom(file)))
                    .toList();
        } catch (InputException refused) {
            errors = ExerciseViews.Flaw.of(refused.reason().in(visit.language()), tried.fileName());
        }
        visit.page(
                "editor",
                new ExerciseViews.Editor(
                        gate.frame(visit, visit.words().say("editor.title"), ExerciseRoutes.PATH, notice),
                        session.csrf(),
                        open.once(),
                        gate.top(),
                        name,
                        draft.text(),
                        open.base(),
                        saved,
                        List.copyOf(draft.pictures().keySet()),
                        errors,
                        trial,
                        rival.map(other -> new ExerciseViews.Rival(other.version(), other.text())),
                        issued,
                        IntStream.rangeClosed(1, shelf().earlierVersions(name))
                                .mapToObj(number -> address(name) + "&earlier=" + number)
                                .toList(),
                        MEGABYTES));
    }

    private List<IssuedExercise> issued(String name) {
        return IssuedExercise.in(site.folder()).stream()
                .filter(each -> name.equalsIgnoreCase(each.name()))
                .toList();
    }

    private ExerciseShelf shelf() {
        return new ExerciseShelf(site.folder().root());
    }
}
