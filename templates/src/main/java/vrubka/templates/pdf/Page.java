package vrubka.templates.pdf;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/**
 * A page that is laid out and belongs to no file yet, so that it can go into several. Its text names glyphs by their
 * numbers in the whole font, which every subset keeps.
 */
final class Page {
    final PDRectangle size;
    final byte[] deflated;
    final Map<COSName, Face> fonts = new LinkedHashMap<>();
    final Map<Face, BitSet> glyphs = new EnumMap<>(Face.class);
    /** All but the fonts: pictures and the like. */
    final COSDictionary resources = new COSDictionary();

    /** Takes a page that this thread has just painted. */
    Page(PDPage painted) throws IOException {
        size = painted.getMediaBox();
        if (painted.getResources() != null) {
            resources.addAll(painted.getResources().getCOSObject());
        }
        COSDictionary used = resources.getCOSDictionary(COSName.FONT);
        if (used != null) {
            used.keySet().forEach(name -> fonts.put(name, Face.of(used.getDictionaryObject(name))));
            resources.removeItem(COSName.FONT);
        }
        byte[] content;
        try (InputStream in = painted.getContents()) {
            content = in.readAllBytes();
        }
        findGlyphs(textLines(content));
        var packed = new ByteArrayOutputStream();
        var deflater = new Deflater(Deflater.BEST_SPEED);
        try (var out = new DeflaterOutputStream(packed, deflater, 8192)) {
            out.write(content);
        } finally {
            deflater.end();
        }
        deflated = packed.toByteArray();
    }

    /** The lines that choose a font or show text. The rest are most of a page, and dear to parse. */
    private static byte[] textLines(byte[] content) {
        var text = new ByteArrayOutputStream();
        int start = 0;
        for (int end = 2; end < content.length; end++) {
            if (content[end] == '\n') {
                if (content[end - 2] == 'T' && content[end - 1] != 'm') {
                    text.write(content, start, end + 1 - start);
                }
                start = end + 1;
            }
        }
        return text.toByteArray();
    }

    private void findGlyphs(byte[] content) throws IOException {
        var parser = new PDFStreamParser(content);
        var operands = new ArrayList<Object>();
        var current = new BitSet();
        for (Object token = parser.parseNextToken(); token != null; token = parser.parseNextToken()) {
            if (!(token instanceof Operator operator)) {
                operands.add(token);
                continue;
            }
            switch (operator.getName()) {
                case "Tf" ->
                    current = glyphs.computeIfAbsent(
                            Objects.requireNonNull(fonts.get((COSName) operands.get(0))), face -> new BitSet());
                case "Tj" -> note(operands, current);
                case "TJ" -> note(((COSArray) operands.get(0)).toList(), current);
                default -> {}
            }
            operands.clear();
        }
    }

    private static void note(List<?> shown, BitSet glyphs) {
        for (Object item : shown) {
            byte[] codes = item instanceof COSString text ? text.getBytes() : new byte[0];
            for (int i = 0; i + 1 < codes.length; i += 2) {
                glyphs.set((codes[i] & 0xff) << 8 | (codes[i + 1] & 0xff));
            }
        }
    }
}
