package vrubka.web.routes;

import java.util.Optional;
import vrubka.solver.text.Text;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TypedFields;
import vrubka.web.security.Sessions;
import vrubka.web.served.Refusal;
import vrubka.web.served.Snapshot;
import vrubka.web.workshop.Job;

/** A teacher's form that starts long work. Whether the form or the work is refused, it comes back as it was typed. */
abstract class FormPage {
    final Site site;
    final TeacherGate gate;

    /** The last part of its path, which also names its template and, with {@code .title}, its message. */
    private final String name;

    FormPage(Site site, TeacherGate gate, String name) {
        this.site = site;
        this.gate = gate;
        this.name = name;
    }

    abstract Record view(Visit visit, Frame frame, String csrf, TypedFields form);

    /**
     * What the posted form asks for. The work runs after the request has ended, and must not use the visit.
     *
     * @throws vrubka.solver.text.InputException if a field cannot be used
     */
    abstract Job.Work work(Visit visit, TypedFields form);

    String path() {
        return "/" + name;
    }

    void open(Visit visit, Sessions.Session session) {
        var jobs = new JobRoutes(site, gate);
        show(visit, session, jobs.retyped(visit), jobs.refusal(visit).or(visit::done));
    }

    final void send(Visit visit, Sessions.Session session) {
        var form = new TypedFields(visit.http().formParamMap());
        visit.attempt(
                () -> new JobRoutes(site, gate).start(visit, title(visit), path(), () -> work(visit, form)),
                refusal -> show(visit, session, form, Optional.of(refusal)));
    }

    final void show(Visit visit, Sessions.Session session, TypedFields form, Optional<Frame.Notice> notice) {
        Frame frame = gate.frame(visit, visit.words().plain(title(visit)), path(), notice);
        visit.page(name, view(visit, frame, session.csrf(), form));
    }

    static Snapshot snapshot(Visit visit) {
        return visit.served().live().current().orElseThrow(() -> new Refusal(Refusal.Cause.NOT_FOUND));
    }

    Text title(Visit visit) {
        return TeacherGate.title(visit, PageWords.message(name + ".title"));
    }
}
