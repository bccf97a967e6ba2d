package vrubka.course.gradebook;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.solver.text.Language;

/** A workbook's cells as XML, each from the end of its address on, with the texts and styles that they refer to. */
final class XlsxCells {
    /** Excel's limit is 32 767. */
    private static final int LONGEST_TEXT = 32_000;

    private static final Pattern UNSTORABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");
    private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1899, 12, 30, 0, 0);

    private enum Style {
        NONE(0, false),
        HEADING(0, true),
        NUMBER(0, false),
        /** The text format keeps «=1+1» text even after the cell is edited. */
        TEXT(49, true),
        /** It would show as ### under the text format. */
        LONG_TEXT(0, true),
        RUSSIAN_TIME(164, false),
        ENGLISH_TIME(165, false);

        private final int format;
        private final boolean wraps;

        Style(int format, boolean wraps) {
            this.format = format;
            this.wraps = wraps;
        }

        @SuppressWarnings("EnumOrdinal") // A style goes by its place in the list, which is written in this order.
        String attribute() {
            return "\" s=\"" + ordinal() + "\"";
        }

        String definition() {
            return "<xf numFmtId=\"" + format + "\" borderId=\"0\" xfId=\"0\" applyNumberFormat=\"1\" "
                    + (this == HEADING
                            ? "fontId=\"1\" fillId=\"2\" applyFont=\"1\" applyFill=\"1\""
                            : "fontId=\"0\" fillId=\"0\"")
                    + (this == NONE
                            ? "/>"
                            : " applyAlignment=\"1\"><alignment vertical=\"top\" wrapText=\"" + wraps + "\"/></xf>");
        }

        String timeFormat(Language language) {
            return "<numFmt numFmtId=\"" + format + "\" formatCode=\""
                    + Times.pattern(language).toLowerCase(Locale.ROOT) + "\"/>";
        }
    }

    private static final String NUMBER_START = Style.NUMBER.attribute() + "><v>";

    private final Map<String, String> labels = new HashMap<>(Map.of("", ""));
    private final StringBuilder strings = new StringBuilder();
    private int stringCount;

    /** Empty if the cell is left out. */
    String of(GradebookTable.Cell cell) {
        if (cell instanceof GradebookTable.Label label) {
            String known = labels.get(label.text());
            return known != null
                    ? known
                    : labels.computeIfAbsent(
                            label.text(), text -> text(text, text.length() < 255 ? Style.TEXT : Style.LONG_TEXT));
        }
        if (cell instanceof GradebookTable.Amount amount) {
            return Double.isFinite(amount.number()) ? NUMBER_START + amount.number() + "</v></c>" : "";
        }
        if (cell instanceof GradebookTable.Time time) {
            double days = Duration.between(DAY_ZERO, time.time()).toSeconds() / 86_400.0;
            Style style = time.language() == Language.RU ? Style.RUSSIAN_TIME : Style.ENGLISH_TIME;
            return style.attribute() + "><v>" + days + "</v></c>";
        }
        return Style.TEXT.attribute() + "/>";
    }

    String heading(String text) {
        return text(text, Style.HEADING);
    }

    String sharedStrings() {
        return "<sst xmlns=\"" + Xlsx.MAIN + "\" uniqueCount=\"" + stringCount + "\">" + strings + "</sst>";
    }

    static String styles() {
        String font = "<sz val=\"11\"/><name val=\"Calibri\"/></font>";
        return "<styleSheet xmlns=\"" + Xlsx.MAIN + "\"><numFmts count=\"2\">"
                + Style.RUSSIAN_TIME.timeFormat(Language.RU) + Style.ENGLISH_TIME.timeFormat(Language.EN)
                + "</numFmts><fonts count=\"2\"><font>" + font + "<font><b/>" + font + "</fonts><fills count=\"3\">"
                + "<fill><patternFill patternType=\"none\"/></fill><fill><patternFill patternType=\"gray125\"/></fill>"
                + "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FFE8E8E8\"/></patternFill></fill></fills>"
                + "<borders count=\"1\"><border><left/><right/><top/><bottom/><diagonal/></border></borders>"
                + "<cellStyleXfs count=\"1\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>"
                + "<cellXfs count=\"" + Style.values().length + "\">"
                + Stream.of(Style.values()).map(Style::definition).collect(Collectors.joining())
                + "</cellXfs><cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>"
                + "</styleSheet>";
    }

    static String escaped(String text) {
        String clipped = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
        return UNSTORABLE
                .matcher(clipped)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    private String text(String text, Style style) {
        strings.append("<si><t xml:space=\"preserve\">").append(escaped(text)).append("</t></si>");
        return style.attribute() + " t=\"s\"><v>" + stringCount++ + "</v></c>";
    }
}
