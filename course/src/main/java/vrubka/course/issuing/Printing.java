package vrubka.course.issuing;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import vrubka.course.deal.Assignee;
import vrubka.course.io.FileFaults;
import vrubka.course.io.Progress;
import vrubka.course.store.Assignment;
import vrubka.solver.text.Text;
import vrubka.templates.Documents;
import vrubka.templates.Papers;
import vrubka.templates.TablePlace;
import vrubka.templates.Templates;
import vrubka.templates.Variant;
import vrubka.templates.pdf.Booklet;

/** One of the PDFs that {@link Issuing} makes, for some of the students. It needs no lock, so it holds up no hand-in. */
public record Printing(Assignment assignment, Templates templates, TablePlace tables, Progress progress) {
    /** What is printed. */
    public enum Paper {
        SHEETS,
        VARIANTS,
        TABLES,
        KEY,
        SOLUTIONS
    }

    /** Writes the file, and gives the warnings. */
    public List<Text> print(Paper paper, List<Assignee> assignees, Path file) {
        String title = assignment.title();
        var papers = new Papers(new Documents(
                assignment.plan().language(), templates, assignment.plan().catalogue()));
        List<Variant> variants = assignees.stream().map(Assignee::variant).toList();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
            switch (paper) {
                case SHEETS ->
                    bind(
                            assignees,
                            variant -> papers.sheet(title, variant, tables).onWholeLeaves(),
                            out);
                case SOLUTIONS -> bind(assignees, variant -> papers.solutions(title, variant), out);
                case VARIANTS -> out.write(papers.variants(title, variants).pdf());
                case TABLES -> out.write(papers.handout(title, variants).pdf());
                case KEY -> out.write(papers.key(title, variants).pdf());
            }
        } catch (IOException e) {
            throw FileFaults.writing(file, e);
        }
        return Printouts.unprintable(
                title, assignees.stream().map(Assignee::student).toList());
    }

    private void bind(List<Assignee> assignees, Function<Variant, Booklet> print, OutputStream out) throws IOException {
        Printouts.bind(
                assignment.title(),
                assignees,
                assignee -> {
                    Booklet booklet = print.apply(assignee.variant());
                    progress.advance(assignees.size());
                    return booklet;
                },
                out);
    }
}
