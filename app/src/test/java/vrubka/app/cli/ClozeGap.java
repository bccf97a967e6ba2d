package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a gap by Moodle's grammar, sharing nothing with the code that writes it. */
record ClozeGap(String kind, List<Alternative> alternatives) {
    private static final Pattern GAP = Pattern.compile("\\{\\d*:(NUMERICAL|MULTICHOICE):(.*?)(?<!\\\\)}");
    private static final Pattern ALTERNATIVE = Pattern.compile("(=|%-?\\d+%)?([^#]+)(?:#((?:[^#]|(?<=\\\\)#)+))?");
    private static final String NUMBER = "-?\\d+(\\.\\d+)?:\\d+(\\.\\d+)?";

    record Alternative(boolean right, String answer, String feedback) {
        double value() {
            return Double.parseDouble(answer.substring(0, answer.indexOf(':')));
        }

        boolean takes(double typed) {
            return Math.abs(typed - value()) <= Double.parseDouble(answer.substring(answer.indexOf(':') + 1)) + 1e-12;
        }
    }

    static List<ClozeGap> allIn(String text) {
        assertThat(GAP.matcher(text).replaceAll("")).doesNotContain("{", "}");
        return GAP.matcher(text)
                .results()
                .map(gap -> new ClozeGap(
                        gap.group(1),
                        Stream.of(gap.group(2).split("~", -1))
                                .map(one -> alternative(gap.group(1), one))
                                .toList()))
                .toList();
    }

    /** The first alternative that fits, as Moodle takes it. */
    Optional<Alternative> answer(double typed) {
        return alternatives.stream()
                .filter(alternative -> alternative.takes(typed))
                .findFirst();
    }

    private static Alternative alternative(String kind, String text) {
        Matcher parts = ALTERNATIVE.matcher(text);
        assertThat(parts.matches()).as(text).isTrue();
        if (kind.equals("NUMERICAL")) {
            assertThat(parts.group(2)).matches(NUMBER);
        }
        return new Alternative(
                Objects.equals(parts.group(1), "="), parts.group(2), Objects.toString(parts.group(3), ""));
    }
}
