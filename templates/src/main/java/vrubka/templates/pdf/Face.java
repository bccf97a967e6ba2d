package vrubka.templates.pdf;

import com.openhtmltopdf.css.constants.IdentValue;
import com.openhtmltopdf.pdfboxout.PDFontSupplier;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** The only fonts that a PDF uses. Each thread parses a font once, since parsed fonts cannot be shared. */
enum Face {
    SERIF("Serif", ""),
    SERIF_BOLD("Serif", "-Bold"),
    SERIF_ITALIC("Serif", "-Italic"),
    SERIF_BOLD_ITALIC("Serif", "-BoldItalic"),
    SANS("Sans", ""),
    SANS_BOLD("Sans", "-Bold"),
    MONO("Sans Mono", "");

    /** Stands for a character that no font has. */
    static final String UNKNOWN = "□";

    private static final ThreadLocal<Map<Face, Parsed>> PARSED =
            ThreadLocal.withInitial(() -> new EnumMap<>(Face.class));

    private final String family;
    private final String style;

    private record Parsed(TrueTypeFont file, PDType0Font forLayout) {}

    Face(String family, String style) {
        this.family = family;
        this.style = style;
    }

    /** Offers every face under its own name and its generic one. Sans serves for all other families and characters. */
    static void offerAll(PdfBoxFontResolver fonts) {
        for (Face face : values()) {
            String generic = switch (face.family) {
                case "Serif" -> "Serif";
                case "Sans" -> "SansSerif";
                default -> "Monospaced";
            };
            face.offer(fonts, "DejaVu " + face.family, PdfBoxFontResolver.FontGroup.MAIN);
            face.offer(fonts, generic, PdfBoxFontResolver.FontGroup.MAIN);
        }
        List.of(SANS, SANS_BOLD)
                .forEach(face -> face.offer(fonts, "DejaVu Sans", PdfBoxFontResolver.FontGroup.FINAL_FALLBACK));
    }

    /** The face behind a font of a page that this thread laid out. */
    static Face of(COSBase font) {
        return PARSED.get().entrySet().stream()
                .filter(entry -> entry.getValue().forLayout().getCOSObject().equals(font))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow();
    }

    /** For measuring and setting text. It belongs to no file: {@link Binder} puts {@link #embedIn} in its place. */
    PDType0Font forLayout() {
        return parsed().forLayout();
    }

    PDType0Font embedIn(PDDocument document) {
        try {
            return PDType0Font.load(document, parsed().file(), true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The text with {@link #UNKNOWN} for each character that this face lacks. */
    String printable(String text) {
        var printable = new StringBuilder();
        text.codePoints()
                .forEach(character -> printable.append(
                        forLayout().getCmapLookup().getGlyphId(character) == 0
                                ? UNKNOWN
                                : Character.toString(character)));
        return printable.toString();
    }

    float width(String printable, float size) {
        try {
            return forLayout().getStringWidth(printable) * size / 1000;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void offer(PdfBoxFontResolver fonts, String name, PdfBoxFontResolver.FontGroup group) {
        var lazy = new PDFontSupplier(null) {
            @Override
            public PDFont supply() {
                return forLayout();
            }
        };
        fonts.addFont(
                lazy,
                name,
                style.contains("Bold") ? 700 : 400,
                style.contains("Italic") ? IdentValue.ITALIC : IdentValue.NORMAL,
                true,
                group);
    }

    private Parsed parsed() {
        return PARSED.get().computeIfAbsent(this, Face::parse);
    }

    private Parsed parse() {
        String path = "/net/sf/jasperreports/fonts/dejavu/DejaVu" + family.replace(" ", "") + style + ".ttf";
        try (InputStream in = Objects.requireNonNull(Face.class.getResourceAsStream(path), path)) {
            TrueTypeFont file = new TTFParser().parse(new RandomAccessReadBuffer(in.readAllBytes()));
            // Ligatures would hide their letters from a search.
            file.setEnableGsub(false);
            return new Parsed(file, PDType0Font.load(new PDDocument(), file, true));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
