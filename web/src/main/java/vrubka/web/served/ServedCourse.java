package vrubka.web.served;

import java.time.Clock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import vrubka.course.gradebook.Gradebook;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.Course;
import vrubka.course.term.CourseAssignment;
import vrubka.course.term.CourseFolder;
import vrubka.course.term.CourseStudent;
import vrubka.course.term.Reconciling;
import vrubka.course.term.TermGradebook;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.database.Database;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.database.Links;

/** A course's folder while it is served. It follows {@code course.json}, and keeps each listed assignment open. */
public final class ServedCourse implements AutoCloseable {
    private static final Bundle MESSAGES = new Bundle("serve");

    /** One of a student's assignments. */
    public record Held(CourseAssignment listed, ServedAssignment served, ServedVariant variant) {}

    /** The term's gradebook, those of its assignments by folder, and why any of them could not be made. */
    public record Results(TermGradebook term, Map<String, Gradebook> assignments, List<Text> troubles) {}

    private record Open(ServedAssignment served, OpenParts parts) {}

    /** The last good reading, with its assignments in their order, and what is wrong. */
    private record State(List<String> stamps, Course course, Map<String, Open> open, List<Text> troubles) {}

    private final CourseFolder folder;
    private final Links links;
    private final Clock clock;
    private final Consumer<ClassLinks> linksChanged;
    private final Consumer<Text> log;
    private volatile State state;
    private boolean closed;

    /** On the sub-folders that the teacher has moved about, and which of them there were then. */
    private volatile List<Text> remarks = List.of();

    private List<String> reconciled = List.of();
    private List<String> reconciledWith = List.of();

    ServedCourse(
            CourseFolder folder,
            Database database,
            Clock clock,
            Consumer<ClassLinks> linksChanged,
            Consumer<Text> log) {
        this.folder = folder;
        this.links = new Links(database);
        this.clock = clock;
        this.linksChanged = linksChanged;
        this.log = log;
        this.state = new State(List.of(), folder.read(), Map.of(), List.of());
    }

    public CourseFolder folder() {
        return folder;
    }

    public Course current() {
        return state().course();
    }

    public List<ServedAssignment> assignments() {
        return state().open().values().stream().map(Open::served).toList();
    }

    public Optional<ServedAssignment> assignment(String name) {
        return Optional.ofNullable(state().open().get(name)).map(Open::served);
    }

    /** Why an assignment, or the latest change of the course, is not in force. Each is tried again first. */
    public List<Text> troubles() {
        var troubles = new ArrayList<>(remarks);
        troubles.addAll(state().troubles().isEmpty() ? List.of() : reread(true).troubles());
        troubles.addAll(folder.outOfDate());
        return troubles;
    }

    /** Those of the troubles that come from files which cannot be read. */
    public List<Text> unusable() {
        return state().troubles();
    }

    /** Marks only what has changed since it was last asked. */
    public Results results() {
        var books = new HashMap<String, Gradebook>();
        var sources = new HashMap<String, TermGradebook.Source>();
        var troubles = new ArrayList<Text>();
        State now = state();
        now.open()
                .forEach((name, open) -> open.served().live().current().ifPresent(snapshot -> {
                    try {
                        open.served().settle();
                        Gradebook book = open.served().actions().gradebook(snapshot);
                        books.put(name, book);
                        sources.put(
                                name,
                                TermGradebook.Source.of(
                                        book,
                                        snapshot.assignment().plan(),
                                        open.served().terms().schedule()));
                    } catch (InputException damage) {
                        troubles.add(damage.reason());
                    }
                }));
        return new Results(TermGradebook.of(now.course(), sources, clock.instant()), books, troubles);
    }

    public ClassLinks links() {
        return links(current());
    }

    /** Of the student's link for the term. */
    public String tokenOf(CourseStudent student) {
        return links.tokenOf(student.id());
    }

    /** The student whose link for the term this is. */
    public Optional<CourseStudent> ownerOf(String token) {
        return links.ownerOf(token).flatMap(current()::student);
    }

    /** The student of the course who has this variant. */
    public Optional<CourseStudent> ownerOf(ServedAssignment served, ServedVariant variant) {
        return served.name().flatMap(name -> current().student(name, variant.id()));
    }

    /** Those from which the student is excused are among them. */
    public List<Held> assignmentsOf(CourseStudent student) {
        var held = new ArrayList<Held>();
        for (CourseAssignment listed : current().assignments()) {
            assignment(listed.folder())
                    .ifPresent(served -> listed.idOf(student.id())
                            .flatMap(id -> served.live().current().flatMap(snapshot -> snapshot.variant(id)))
                            .ifPresent(variant -> held.add(new Held(listed, served, variant))));
        }
        return held;
    }

    /** Each of a student's links leads to the others, so all are replaced together. */
    public void renewLinks(CourseStudent student) {
        links.renew(List.of(student.id()));
        assignmentsOf(student).forEach(held -> held.served().renewLink(held.variant()));
        linksChanged.accept(links());
    }

    void keepUp() {
        try {
            reconcile();
        } finally {
            // Deadlines pass whatever is wrong with the course's own files.
            assignments().forEach(ServedAssignment::keepUp);
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        state.open().values().forEach(open -> open.parts().close());
    }

    /** Follows the sub-folders that were renamed, moved in or deleted by hand. */
    private void reconcile() {
        List<String> present = folder.children().stream()
                .filter(name -> folder.assignment(name).holdsAssignment())
                .toList();
        List<String> listed = state.course().assignments().stream()
                .map(CourseAssignment::folder)
                .sorted()
                .toList();
        if (present.equals(listed)) {
            remarks = present.equals(reconciled) ? remarks : List.of();
        } else if (!present.equals(reconciled) || !listed.equals(reconciledWith)) {
            remarks = new Reconciling(folder).run().warnings();
        }
        reconciled = present;
        reconciledWith = listed;
    }

    private ClassLinks links(Course course) {
        return new ClassLinks(folder.root(), course.title(), course.language(), course.active(), links);
    }

    private State state() {
        return state.stamps().equals(stamps()) ? state : reread(false);
    }

    private List<String> stamps() {
        return FileStamps.of(folder.definingFiles());
    }

    private synchronized State reread(boolean anyway) {
        List<String> stamps = stamps();
        if (closed || (!anyway && stamps.equals(state.stamps()))) {
            return state;
        }
        var troubles = new ArrayList<Text>();
        Course course = state.course();
        try {
            course = folder.read();
        } catch (InputException unusable) {
            troubles.add(MESSAGES.message("unusable-change", unusable.reason()));
        }
        links.provide(course.students().stream().map(CourseStudent::id).toList());
        linksChanged.accept(links(course));
        Map<String, Open> open = follow(course, troubles);
        troubles.stream().filter(trouble -> !state.troubles().contains(trouble)).forEach(log);
        state = new State(stamps, course, open, List.copyOf(troubles));
        return state;
    }

    /** One assignment that cannot be opened stops no other. */
    private Map<String, Open> follow(Course course, List<Text> troubles) {
        var open = new LinkedHashMap<String, Open>();
        // A renamed folder is let go before it is taken under its new name.
        state.open().forEach((name, before) -> {
            if (course.assignment(name).isEmpty()) {
                before.parts().close();
            }
        });
        for (CourseAssignment listed : course.assignments()) {
            String name = listed.folder();
            Open before = state.open().get(name);
            var parts = new OpenParts();
            try {
                open.put(name, before != null ? before : open(name, parts));
            } catch (InputException | DatabaseUnusable unusable) {
                parts.close();
                Text cause = unusable instanceof InputException input
                        ? input.reason()
                        : ((DatabaseUnusable) unusable).reason();
                troubles.add(MESSAGES.message("unserved", name, cause));
            }
        }
        return open;
    }

    private Open open(String name, OpenParts parts) {
        AssignmentFolder own = folder.assignment(name);
        // Taking the lock would make a folder that has been deleted.
        own.begin().close();
        parts.add(ServerLock.take(own));
        Database database = parts.add(Database.open(own.root().resolve(AssignmentFolder.DATABASE)));
        return new Open(
                parts.add(new ServedAssignment(own, Optional.of(name), database, clock, linksChanged, log)), parts);
    }
}
