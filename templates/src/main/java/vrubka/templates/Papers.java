package vrubka.templates;

import java.util.ArrayList;
import java.util.List;
import vrubka.templates.pdf.Booklet;
import vrubka.templates.pdf.Printer;

/** The {@link Documents} on A4. Safe to share between threads. */
public final class Papers {
    private final Documents documents;
    private final Printer printer;

    public Papers(Documents documents) {
        this.documents = documents;
        this.printer = new Printer(documents.templates().text("pdf.css").orElseThrow());
    }

    public Booklet sheet(String title, Variant variant) {
        return printer.print(documents.sheet(title, variant), footer(title, variant));
    }

    public Booklet solutions(String title, Variant variant) {
        return printer.print(documents.solutions(title, variant), footer(title, variant));
    }

    /** Everybody's answers: a page for each page of {@link #variants}, with the same rows. */
    public Booklet key(String title, List<Variant> variants) {
        return tables(title, ClassTables.Subject.ANSWERS, variants);
    }

    /** Everybody's data and no answer: a page for each task and each thirty students. */
    public Booklet variants(String title, List<Variant> variants) {
        return tables(title, ClassTables.Subject.DATA, variants);
    }

    private Booklet tables(String title, ClassTables.Subject subject, List<Variant> variants) {
        var pages = new ArrayList<Booklet>();
        for (Views.ClassTable table : documents.tables(subject, variants)) {
            for (Views.Poster poster : new Posters(subject, documents::say).of(table)) {
                pages.add(printer.printOnOnePage(documents.page("poster", title, poster), title));
            }
        }
        return Booklet.join(title, pages);
    }

    private static String footer(String title, Variant variant) {
        return variant.student() + variant.group().map(group -> " · " + group).orElse("") + " · " + title;
    }
}
