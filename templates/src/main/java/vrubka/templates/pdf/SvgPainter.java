package vrubka.templates.pdf;

import com.openhtmltopdf.pdfboxout.PdfContentStreamAdapter;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/**
 * Paints the little of SVG that drawings and root signs are written in: paths of straight lines, centred labels,
 * and an inline picture under them. Labels stay text, in a built-in font. Anything else is left out.
 */
record SvgPainter(PdfContentStreamAdapter out, PDDocument document) {
    private static final Pattern NUMBER = Pattern.compile("-?(?:\\d+\\.?\\d*|\\.\\d+)");
    private static final Pattern COMMAND = Pattern.compile("([A-Za-z])([^A-Za-z]*)");
    private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{3}|#\\p{XDigit}{6}");
    private static final int INK = 0x111111;
    private static final int ROUND = 1;

    private record Span(String text, float size, float drop) {}

    static float[] numbers(String text) {
        float[] numbers = new float[text.length()];
        int count = 0;
        for (Matcher number = NUMBER.matcher(text); number.find(); ) {
            numbers[count++] = Float.parseFloat(number.group());
        }
        return Arrays.copyOf(numbers, count);
    }

    void paint(Element svg) {
        out.setLineJoin(ROUND);
        out.setLineCap(0);
        paintChildren(svg);
    }

    private void paintChildren(Element parent) {
        for (Element child : children(parent)) {
            switch (child.getNodeName()) {
                case "g" -> {
                    if (!child.hasAttribute("transform")) {
                        paintChildren(child);
                    }
                }
                case "path" -> path(child);
                case "text" -> label(child);
                case "image" -> picture(child);
                default -> {}
            }
        }
    }

    private void picture(Element image) {
        String address = image.getAttribute("href");
        float[] corner = numbers(image.getAttribute("transform"));
        if (corner.length != 2 || !PaperMarkup.isInlinePicture(address)) {
            return;
        }
        PDImageXObject picture;
        try {
            byte[] bytes = Base64.getMimeDecoder().decode(address.substring(address.indexOf(',') + 1));
            picture = PDImageXObject.createFromByteArray(document, bytes, "picture");
        } catch (IOException | IllegalArgumentException unreadable) {
            return; // Only a teacher's template can hold such a one, and a browser would leave it out too.
        }
        float height = number(image, "height", 0);
        out.drawImage(picture, corner[0], corner[1] + height, number(image, "width", 0), -height);
    }

    private void path(Element path) {
        String outline = path.getAttribute("d");
        if (!outline.startsWith("M")
                || outline.chars().anyMatch(c -> Character.isLetter(c) && "MLHVZmlhvz".indexOf(c) < 0)) {
            return;
        }
        String fill = inherited(path, "fill");
        if (!fill.equals("none")) {
            fillWith(colour(fill));
            trace(outline);
            out.fillNonZero();
        }
        String stroke = inherited(path, "stroke");
        if (!stroke.isEmpty()) {
            int colour = colour(stroke);
            out.setStrokingColor(colour >> 16, colour >> 8 & 0xff, colour & 0xff);
            out.setLineWidth(number(inherited(path, "stroke-width"), 1));
            out.setLineDash(numbers(path.getAttribute("stroke-dasharray")), 0);
            trace(outline);
            out.stroke();
        }
    }

    private void trace(String outline) {
        var pen = new Point2D.Double();
        var start = new Point2D.Double();
        Matcher command = COMMAND.matcher(outline);
        while (command.find()) {
            boolean relative = Character.isLowerCase(command.group(1).charAt(0));
            char letter = Character.toUpperCase(command.group(1).charAt(0));
            float[] numbers = numbers(command.group(2));
            int taken = letter == 'H' || letter == 'V' ? 1 : 2;
            for (int i = 0; i + taken <= numbers.length; i += taken) {
                pen.setLocation(
                        letter == 'V' ? pen.x : numbers[i] + (relative ? pen.x : 0),
                        letter == 'H' ? pen.y : numbers[i + taken - 1] + (relative ? pen.y : 0));
                if (letter == 'M' && i == 0) {
                    start.setLocation(pen);
                    out.moveTo((float) pen.x, (float) pen.y);
                } else {
                    out.lineTo((float) pen.x, (float) pen.y);
                }
            }
            if (letter == 'Z') {
                pen.setLocation(start);
                out.closeSubpath();
            }
        }
    }

    /** Its transform, if it has one, is a shift and then a turn. */
    private void label(Element label) {
        boolean upright = !label.hasAttribute("transform")
                && inherited(label, "text-anchor").equals("middle");
        float[] place = upright ? new float[] {number(label, "x", 0), 0, 0} : numbers(label.getAttribute("transform"));
        if (place.length != 3) {
            return;
        }
        float size = number(inherited(label, "font-size"), 12);
        var spans = new ArrayList<Span>();
        for (Node node = label.getFirstChild(); node != null; node = node.getNextSibling()) {
            String text = Face.SANS.printable(node.getTextContent().replace("\n", ""));
            if (node instanceof Element span) {
                spans.add(new Span(text, number(span, "font-size", size), number(span, "dy", 0)));
            } else if (node.getNodeType() == Node.TEXT_NODE) {
                spans.add(new Span(text, size, 0));
            }
        }
        double width = spans.stream()
                .mapToDouble(span -> Face.SANS.width(span.text(), span.size()))
                .sum();
        var pen = AffineTransform.getTranslateInstance(place[0], place[1]);
        pen.rotate(Math.toRadians(place[2]));
        pen.translate(-width / 2, number(label, "y", 0));
        pen.scale(1, -1);
        fillWith(INK);
        out.beginText();
        for (Span span : spans) {
            pen.translate(0, -span.drop());
            out.setFont(Face.SANS.forLayout(), span.size());
            out.setTextMatrix(
                    (float) pen.getScaleX(),
                    (float) pen.getShearY(),
                    (float) pen.getShearX(),
                    (float) pen.getScaleY(),
                    (float) pen.getTranslateX(),
                    (float) pen.getTranslateY());
            out.drawString(span.text());
            pen.translate(Face.SANS.width(span.text(), span.size()), 0);
        }
        out.endText();
    }

    private void fillWith(int colour) {
        out.setFillColor(colour >> 16, colour >> 8 & 0xff, colour & 0xff);
    }

    private static int colour(String text) {
        if (!COLOUR.matcher(text).matches()) {
            return INK;
        }
        return Integer.parseInt(
                text.length() == 4 ? text.substring(1).replaceAll("\\w", "$0$0") : text.substring(1), 16);
    }

    private static float number(Element element, String attribute, float otherwise) {
        return number(element.getAttribute(attribute), otherwise);
    }

    private static float number(String text, float otherwise) {
        float[] numbers = numbers(text);
        return numbers.length == 0 ? otherwise : numbers[0];
    }

    /** The element's own attribute, or that of the nearest group around it. */
    private static String inherited(Element element, String attribute) {
        return !element.hasAttribute(attribute)
                        && element.getParentNode() instanceof Element group
                        && group.getNodeName().equals("g")
                ? inherited(group, attribute)
                : element.getAttribute(attribute);
    }

    private static List<Element> children(Element parent) {
        var children = new ArrayList<Element>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(child);
            }
        }
        return children;
    }
}
