package vrubka.templates.pdf;

import com.openhtmltopdf.extend.FontContext;
import com.openhtmltopdf.pdfboxout.PdfBoxFSFont;
import com.openhtmltopdf.pdfboxout.PdfBoxFontResolver.FontDescription;
import com.openhtmltopdf.pdfboxout.PdfBoxTextRenderer;
import com.openhtmltopdf.render.FSFont;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Measures a word once a thread: classmates' pages are nearly the same words, and measuring is dear. */
final class RememberedWidths extends PdfBoxTextRenderer {
    private static final int MOST_FONTS = 200;
    private static final int MOST_WORDS_IN_A_FONT = 5_000;
    private static final ThreadLocal<Map<String, Map<String, Integer>>> BY_NAME = ThreadLocal.withInitial(HashMap::new);

    /** The renderer makes its faces anew for each document, and a font of them for nearly each word. */
    private record Font(float size, List<FontDescription> faces) {}

    private final Map<Font, Map<String, Integer>> byFont = new HashMap<>();

    @Override
    public int getWidth(FontContext context, FSFont font, String text) {
        Map<String, Integer> widths = byFont.computeIfAbsent(
                new Font(font.getSize2D(), ((PdfBoxFSFont) font).getFontDescriptions()), RememberedWidths::widths);
        Integer width = widths.get(text);
        if (width == null) {
            if (widths.size() > MOST_WORDS_IN_A_FONT) {
                widths.clear();
            }
            width = super.getWidth(context, font, text);
            widths.put(text, width);
        }
        return width;
    }

    private static Map<String, Integer> widths(Font font) {
        Map<String, Map<String, Integer>> known = BY_NAME.get();
        if (known.size() > MOST_FONTS) {
            known.clear();
        }
        String faces = font.faces().stream()
                .map(face -> face.getFamily() + face.getWeight() + face.getStyle())
                .collect(Collectors.joining(","));
        return known.computeIfAbsent(font.size() + faces, name -> new HashMap<>());
    }
}
