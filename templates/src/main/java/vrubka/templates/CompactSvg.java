package vrubka.templates;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One of our drawings in fewer bytes, to be a file of its own. It looks the same. */
final class CompactSvg {
    private static final Pattern PATH = Pattern.compile("(?<=<path d=\")[^\"]*");
    private static final Pattern STEP = Pattern.compile("([ML])(-?[\\d.]+) (-?[\\d.]+)|Z");
    private static final Pattern LABEL = Pattern.compile("<text( text-anchor=\"middle\" font-size=\"[\\d.]+\")");
    private static final Pattern PLAIN_RUN = Pattern.compile("<tspan dy=\"0\">([^<]*)</tspan>");
    private static final Pattern PATHS = Pattern.compile("(?:<path [^>]*/>)++");
    private static final Pattern UPRIGHT =
            Pattern.compile(" y=\"([\\d.]+)\" transform=\"translate\\((\\S+) (\\S+)\\) rotate\\(0\\)\">");

    /** What most paths have. Every path names both its fill and its stroke, so the others lose nothing. */
    private static final String NO_FILL = " fill=\"none\"";

    private static final String INK = " stroke=\"#111\"";

    private CompactSvg() {}

    static String of(String svg) {
        String shared = LABEL.matcher(svg)
                .results()
                .findFirst()
                .map(label -> label.group(1))
                .orElse("");
        String text = PATH.matcher(svg)
                .replaceAll(path -> relative(path.group()))
                .replace("<text" + shared, "<text")
                .replaceFirst("^<svg", "<svg" + shared);
        text = PATHS.matcher(text)
                .replaceAll(paths -> "<g" + NO_FILL + INK + ">"
                        + paths.group().replace(NO_FILL, "").replace(INK, "") + "</g>");
        text = UPRIGHT.matcher(text)
                .replaceAll(label -> " x=\"" + label.group(2) + "\" y=\""
                        + tenths(parse(label.group(1)) + parse(label.group(3))) + "\">");
        return PLAIN_RUN.matcher(text).replaceAll("$1");
    }

    /** Each line as a step from the last point. Points are in whole tenths, so no error builds up. */
    private static String relative(String path) {
        var out = new StringBuilder();
        long x = 0;
        long y = 0;
        boolean inLine = false;
        for (MatchResult step : STEP.matcher(path).results().toList()) {
            if (step.group(1) == null) {
                out.append('Z');
                continue;
            }
            long nextX = parse(step.group(2));
            long nextY = parse(step.group(3));
            if (step.group(1).equals("M")) {
                out.append('M').append(tenths(nextX)).append(' ').append(tenths(nextY));
                inLine = false;
            } else if (nextX == x || nextY == y) {
                out.append(nextX == x ? "v" + tenths(nextY - y) : "h" + tenths(nextX - x));
                inLine = false;
            } else {
                out.append(inLine ? ' ' : 'l')
                        .append(tenths(nextX - x))
                        .append(' ')
                        .append(tenths(nextY - y));
                inLine = true;
            }
            x = nextX;
            y = nextY;
        }
        return out.toString().replace(" -", "-");
    }

    private static long parse(String number) {
        return Math.round(10 * Double.parseDouble(number));
    }

    private static String tenths(long value) {
        long size = Math.abs(value);
        return (value < 0 ? "-" : "") + (size % 10 == 0 ? size / 10 : (size < 10 ? "" : size / 10) + "." + size % 10);
    }
}
