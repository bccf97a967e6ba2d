package vrubka.templates;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import vrubka.templates.pdf.Booklet;

/** A PDF read back: the text of each page, and whatever is wrong with its letters. */
record Proof(List<String> pages, List<String> faults, int pictures) {
    private static final float SIDE_MARGIN = 40;
    private static final float FOOTER_HEIGHT = 30;
    private static final String HEADING_FONT = "Sans-Bold";
    private static final float SMALLEST_LETTER = 3.5f;

    static Proof of(Booklet booklet) throws IOException {
        return of(booklet.pdf());
    }

    static Proof of(byte[] pdf) throws IOException {
        var faults = new ArrayList<String>();
        var aboveFooter = new ArrayList<TextPosition>();
        var reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition letter) {
                super.processTextPosition(letter);
                if (letter.getTextMatrix().getTranslateY() > FOOTER_HEIGHT
                        && !letter.getUnicode().isBlank()) {
                    aboveFooter.add(letter);
                }
                String fault = fault(letter);
                if (!fault.isEmpty()) {
                    faults.add("page " + getCurrentPageNo() + ": " + letter + " " + fault);
                }
            }
        };
        var pages = new ArrayList<String>();
        int pictures = 0;
        try (PDDocument document = Loader.loadPDF(pdf)) {
            for (PDPage page : document.getPages()) {
                assertThat(List.of(
                                Math.round(page.getMediaBox().getWidth()),
                                Math.round(page.getMediaBox().getHeight())))
                        .containsExactlyInAnyOrder(595, 842);
                for (COSName name : page.getResources().getXObjectNames()) {
                    pictures += page.getResources().isImageXObject(name) ? 1 : 0;
                }
                reader.setStartPage(pages.size() + 1);
                reader.setEndPage(pages.size() + 1);
                pages.add(reader.getText(document));
                aboveFooter.stream()
                        .min(Comparator.comparingDouble(
                                letter -> letter.getTextMatrix().getTranslateY()))
                        .filter(lowest -> lowest.getFont().getName().endsWith(HEADING_FONT))
                        .ifPresent(lowest -> faults.add("page " + pages.size() + " ends with a heading"));
                aboveFooter.clear();
            }
        }
        return new Proof(pages, faults, pictures);
    }

    /** Every letter is known, embedded, legible and within the margins, and no page ends with a heading. */
    Proof isSound() {
        assertThat(faults).isEmpty();
        assertThat(String.join("", pages)).doesNotContain("#", "□", "_{", "^{");
        return this;
    }

    private static String fault(TextPosition letter) {
        float x = letter.getTextMatrix().getTranslateX();
        float y = letter.getTextMatrix().getTranslateY();
        if (letter.getUnicode().isBlank()) {
            return "";
        }
        if (x < SIDE_MARGIN || x > letter.getPageWidth() - SIDE_MARGIN || y < 20 || y > letter.getPageHeight() - 30) {
            return "is in the margin";
        }
        if (letter.getXScale() < SMALLEST_LETTER && letter.getDir() == 0) {
            return "is too small";
        }
        try {
            boolean embedded = letter.getFont() instanceof PDType0Font font
                    && font.isEmbedded()
                    && font.hasGlyph(letter.getCharacterCodes()[0]);
            return embedded ? "" : "is not embedded";
        } catch (IOException e) {
            return e.toString();
        }
    }
}
