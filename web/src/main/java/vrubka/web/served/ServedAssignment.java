package vrubka.web.served;

import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.store.Submissions;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Language;
import vrubka.solver.text.Text;
import vrubka.web.database.Attempts;
import vrubka.web.database.Database;
import vrubka.web.database.Drafts;
import vrubka.web.database.Links;
import vrubka.web.database.SolutionViews;
import vrubka.web.database.WebSettings;

/** An assignment's folder while it is served: everything that pages and the API can do, with no HTTP in it. */
public final class ServedAssignment implements AutoCloseable {
    private final LiveMarking marking = new LiveMarking();
    private final AssignmentFolder folder;
    private final Optional<String> name;
    private final FolderWriter writer;
    private final Links links;
    private final Drafting drafting;
    private final SavedWork savedWork;
    private final Release release;
    private final LiveTerms terms;
    private final TermsChanges termsChanges;
    private final WebSettings settings;
    private final Checks checks;
    private final HandIns handIns;
    private final AttachedFiles attachments;
    private final Practice practice;
    private final TeacherActions actions;
    private final LiveAssignment live;
    private final Chore chore;
    private final Consumer<ClassLinks> linksChanged;

    /**
     * Reads the folder.
     *
     * @param name of its folder within a course; empty for a lone assignment
     * @param linksChanged hears whenever the list of students or their links may have changed
     * @throws InputException if the assignment cannot be used
     */
    public ServedAssignment(
            AssignmentFolder folder,
            Optional<String> name,
            Database database,
            Clock clock,
            Consumer<ClassLinks> linksChanged,
            Consumer<Text> log) {
        this.linksChanged = linksChanged;
        this.folder = folder;
        this.name = name;
        var attempts = new Attempts(database);
        var known = new Links(database);
        links = known;
        writer = new FolderWriter(folder);
        var drafts = new Drafts(database);
        settings = new WebSettings(database, clock.getZone());
        terms = new LiveTerms(folder, writer, settings, clock);
        checks = new Checks(attempts, terms, marking);
        release = new Release(this, folder, new SolutionViews(database), terms);
        savedWork = new SavedWork(this, drafts, writer, clock);
        drafting = new Drafting(drafts, terms, marking, clock, savedWork::mayBeDue);
        handIns = new HandIns(new Submissions(folder), writer, attempts, terms, marking, release, clock);
        termsChanges = new TermsChanges(this, folder, drafts);
        attachments = new AttachedFiles(folder, writer, handIns, clock);
        practice = new Practice(settings.practiceSeed(), marking);
        actions = new TeacherActions(folder, writer, clock);
        live = new LiveAssignment(
                folder,
                snapshot -> {
                    marking.follow(snapshot.assignment().plan().catalogue());
                    known.provide(List.copyOf(snapshot.assigneesById().keySet()));
                    linksChanged.accept(ClassLinks.of(folder, snapshot, known));
                },
                log);
        chore = new Chore(this::catchUp, log);
    }

    public AssignmentFolder folder() {
        return folder;
    }

    public Optional<String> name() {
        return name;
    }

    /** Empty until it is issued. */
    public Optional<Language> language() {
        return live.current().map(snapshot -> snapshot.assignment().plan().language());
    }

    /** The place that a link opens. */
    public Optional<ServedVariant> variant(String token) {
        return links.ownerOf(token).flatMap(student -> live.current().flatMap(snapshot -> snapshot.variant(student)));
    }

    public void renewLink(ServedVariant variant) {
        links.renew(List.of(variant.id()));
        linksChanged.accept(ClassLinks.of(folder, variant.snapshot(), links));
    }

    /**
     * The draft against what counts.
     *
     * @throws InputException if the student's stored work is damaged
     */
    public Comparison compare(ServedVariant variant, TypedAnswers draft) {
        return Comparison.of(
                marking.solve(variant.tasks()),
                draft.submission(),
                actions.counting(variant).answers());
    }

    /** Collects the drafts if that is due, and gives the number of students for whom that handed something in. */
    public int settle() {
        live.current().ifPresent(any -> terms.moveDeadlineToFolder());
        return live.current().map(savedWork::collect).orElse(0);
    }

    /** What is done every few seconds, whether or not anybody asks for a page. */
    public void keepUp() {
        chore.run();
    }

    private void catchUp() {
        actions.catchUp();
        settle();
        live.current().ifPresent(release::record);
    }

    public LiveTerms terms() {
        return terms;
    }

    public TermsChanges termsChanges() {
        return termsChanges;
    }

    public Drafting drafting() {
        return drafting;
    }

    public SavedWork savedWork() {
        return savedWork;
    }

    public Release release() {
        return release;
    }

    public TeacherActions actions() {
        return actions;
    }

    public LiveAssignment live() {
        return live;
    }

    public Links links() {
        return links;
    }

    public WebSettings settings() {
        return settings;
    }

    public LiveMarking marking() {
        return marking;
    }

    public Checks checks() {
        return checks;
    }

    public HandIns handIns() {
        return handIns;
    }

    public AttachedFiles attachments() {
        return attachments;
    }

    public Practice practice() {
        return practice;
    }

    @Override
    public void close() {
        writer.close();
    }
}
