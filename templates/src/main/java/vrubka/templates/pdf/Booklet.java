package vrubka.templates.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.pdmodel.PDPage;

/** Pages that are numbered together and share a footer. */
public final class Booklet {
    final String footer;
    final List<Page> pages;
    final int numbered;

    Booklet(String footer, List<Page> pages) {
        this(footer, pages, pages.size());
    }

    private Booklet(String footer, List<Page> pages, int numbered) {
        this.footer = footer;
        this.pages = pages;
        this.numbered = numbered;
    }

    public static Booklet join(String footer, List<Booklet> parts) {
        return new Booklet(
                footer, parts.stream().flatMap(part -> part.pages.stream()).toList());
    }

    /** With a spare page if need be, so that in two-sided printing nothing else lands on its last leaf. */
    public Booklet onWholeLeaves() {
        if (pages.size() % 2 == 0) {
            return this;
        }
        try {
            var spare = new Page(new PDPage(pages.get(pages.size() - 1).size));
            return new Booklet(
                    footer, Stream.concat(pages.stream(), Stream.of(spare)).toList(), numbered);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** As a file of its own. */
    public byte[] pdf() {
        var out = new ByteArrayOutputStream();
        try (var binder = new Binder(footer)) {
            binder.add(this);
            binder.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
