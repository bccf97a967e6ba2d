package vrubka.templates;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import vrubka.templates.typeset.Html;

/**
 * What {@code say} gives a statement: sentences whose formulas stay on one line. In a teacher's template a key may also
 * name a group. {@code statement.method} is then each {@code statement.method.*} that the built-in statement says of
 * this task, so an old copy of a template tells the rules that later releases have split or added.
 */
final class Sentences {
    private static final Engine BUILT_IN = new Engine();

    /** The space in «п. 7.17», «tg α» and «200 мм». */
    private static final Pattern TIE =
            Pattern.compile("(?<=п\\.|табл\\.|СП|SP|ГОСТ|GOST) (?=\\d)|(?<=tg|tan|sin|cos) (?=\\d?α)"
                    + "|(?<=\\d) (?=(?:[мс]?м|кН|[Мк]Па|[mc]?m|kN|[Mk]Pa)(?!\\p{L}))");

    /** Terms with signs between them, or one term that has a product or a quotient. */
    private static final Pattern FORMULA =
            Pattern.compile("(?<!\\S)(?:\\S+(?: (?:[=≈≤≥+−×]|&lt;|&gt;) \\S+)+|\\S*[^<\\s][/·]\\S+)");

    /** Classmates get the same sentences, and the patterns are dear. */
    private static final Map<Html, Html> WHOLE = new ConcurrentHashMap<>();

    private static final int REMEMBERED = 2_000;

    private Sentences() {}

    static Views.Statement ofBuiltIn(Views.Statement plain) {
        return saying(plain, key -> whole(plain.say().apply(key)));
    }

    static Views.Statement ofOwn(String template, Views.Statement plain) {
        Set<String> said = new LinkedHashSet<>();
        BUILT_IN.render(template, saying(plain, key -> {
            said.add(key);
            return plain.say().apply(key);
        }));
        return saying(
                plain,
                key -> new Html(members(key, said).stream()
                        .map(member -> whole(plain.say().apply(member)).source())
                        .collect(Collectors.joining(" "))));
    }

    private static List<String> members(String key, Set<String> said) {
        List<String> group =
                said.stream().filter(member -> member.startsWith(key + ".")).toList();
        return said.contains(key) || group.isEmpty() ? List.of(key) : group;
    }

    private static Views.Statement saying(Views.Statement plain, Function<String, Html> say) {
        return new Views.Statement(
                say, plain.given(), plain.open(), plain.word(), plain.flag(), plain.printed(), plain.revision());
    }

    /** As blocks, since the PDF breaks a span between its subscripts whatever its {@code white-space}. */
    static Html whole(Html sentence) {
        if (WHOLE.size() > REMEMBERED) {
            WHOLE.clear();
        }
        return WHOLE.computeIfAbsent(sentence, Sentences::tie);
    }

    private static Html tie(Html sentence) {
        String tied = TIE.matcher(sentence.source()).replaceAll("\u00a0");
        return new Html(FORMULA.matcher(tied).replaceAll("<span style=\"display:inline-block\">$0</span>"));
    }
}
