package vrubka.web.routes;

import io.javalin.config.RoutesConfig;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.course.grading.PaperTables;
import vrubka.course.io.SafeName;
import vrubka.course.issuing.Printing;
import vrubka.course.roster.Student;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Words;
import vrubka.templates.TablePlace;
import vrubka.web.pages.Frame;
import vrubka.web.pages.PageWords;
import vrubka.web.pages.TypedFields;
import vrubka.web.pages.WorkshopViews;
import vrubka.web.security.RandomTokens;
import vrubka.web.served.Snapshot;
import vrubka.web.workshop.Job;
import vrubka.web.workshop.JobResult;

/** Sheets, keys and solutions as PDF, and the blank table for work on paper. */
final class PrintPage extends FormPage {
    private static final String GROUP = "group:";
    private static final String STUDENT = "student:";

    PrintPage(Site site, TeacherGate gate) {
        super(site, gate, "print");
    }

    void addTo(RoutesConfig routes, String home) {
        routes.get(home + path(), gate.view(this::open));
        routes.post(home + path(), gate.change(this::send));
        routes.get(home + "/paper.xlsx", gate.view((visit, session) -> {
            visit.http()
                    .result(PaperTables.blank(
                            snapshot(visit).assignment(), visit.served().marking()::solve));
            JobRoutes.attach(visit, "paper.xlsx");
        }));
    }

    @Override
    Record view(Visit visit, Frame frame, String csrf, TypedFields form) {
        List<Student> students = snapshot(visit).students();
        String tables = Words.of(visit.served().folder().tablePlace());
        List<String> groups = students.stream()
                .flatMap(student -> student.person().group().stream())
                .distinct()
                .sorted()
                .toList();
        return new WorkshopViews.Print(
                frame,
                csrf,
                RandomTokens.fresh(),
                name -> form.given(name).orElse(name.equals("tables") ? tables : ""),
                groups.size() > 1 ? groups : List.of(),
                students.stream()
                        .map(student -> new WorkshopViews.Named(student.id(), student.label()))
                        .toList());
    }

    @Override
    Job.Work work(Visit visit, TypedFields form) {
        Snapshot snapshot = snapshot(visit);
        Printing.Paper paper = Words.parse(Printing.Paper.class, form.text("paper"))
                .orElseThrow(() -> new InputException(PageWords.message("unusable.choice")));
        TablePlace tables = Words.parse(TablePlace.class, form.text("tables"))
                .orElseGet(visit.served().folder()::tablePlace);
        String whom = form.text("whom");
        List<Assignee> chosen = snapshot.assignment().assignees().stream()
                .filter(assignee -> isMeant(assignee.student(), whom))
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException(PageWords.message("print.nobody"));
        }
        String part = whom.startsWith(STUDENT) ? chosen.get(0).student().label() : whom.replaceFirst(GROUP, "");
        String name =
                SafeName.of(visit.words().say("print.file." + Words.of(paper)) + (part.isEmpty() ? "" : ", " + part)
                        + " - " + snapshot.assignment().title() + ".pdf");
        return job -> {
            Path file = job.folder().resolve(name);
            return JobResult.of(PageWords.message("print.done", chosen.size()))
                    .warning(new Printing(snapshot.assignment(), snapshot.templates(), tables, job)
                            .print(paper, chosen, file))
                    .giving(List.of(file));
        };
    }

    private static boolean isMeant(Student student, String whom) {
        return whom.isEmpty()
                || whom.equals(STUDENT + student.id())
                || student.person().group().map(group -> GROUP + group).equals(Optional.of(whom));
    }
}
