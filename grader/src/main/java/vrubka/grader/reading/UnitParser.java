package vrubka.grader.reading;

import java.util.ArrayList;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.solver.expr.Unit;
import vrubka.solver.text.InputException;

/** Reads a unit as a product of powers of simple units, divided by others. */
final class UnitParser {
    /** No unit has an x in its name, so it is always the sign of a product. */
    private static final Pattern WORD = Pattern.compile("°|[\\p{L}&&[^x]]+");

    private static final Pattern TIMES = Pattern.compile("(?:\\.? ?[*x] ?|\\. ?|[ -])(?=[\\p{L}(])");
    private static final Pattern OVER = Pattern.compile("\\.? ?/ ?");
    private static final Pattern RECIPROCAL = Pattern.compile("1? ?(?=/)");
    private static final Pattern OPEN = Pattern.compile("\\( ?");
    private static final Pattern CLOSE = Pattern.compile("\\.? ?\\)");
    private static final Pattern POWER =
            Pattern.compile("\\.? ?(?:\\^ ?)?(?:-[1-4]|[2-4]|\\((?:-[1-4]|[2-4])\\)|\\{(?:-[1-4]|[2-4])})");
    private static final String SQUARE = "(?:кв|sq)";
    private static final String CUBE = "(?:куб|cu)";
    private static final Pattern SQUARE_BEFORE = Glyphs.pattern(SQUARE + "\\.? ?");
    private static final Pattern CUBE_BEFORE = Glyphs.pattern(CUBE + "\\.? ?");
    private static final Pattern SQUARE_AFTER = Glyphs.pattern("[. ]{1,2}" + SQUARE);
    private static final Pattern CUBE_AFTER = Glyphs.pattern("[. ]{1,2}" + CUBE);
    private static final Pattern RUNNING_METRE = Glyphs.pattern("(?<=^|[/ ])(?:п(?:ог)?\\.? ?м|м[. ]{1,2}п(?:ог)?)$");

    private final String typed;
    private final Matcher scan;
    private int at;

    private UnitParser(String typed, String folded) {
        this.typed = typed;
        this.scan = WORD.matcher(folded);
    }

    /** Throws {@link InputException} unless all of the text is a unit. */
    static Measure parse(String typed) {
        String folded = RUNNING_METRE.matcher(Glyphs.folded(typed)).replaceFirst("m");
        return UnitWords.loner(folded).orElseGet(() -> {
            var parser = new UnitParser(typed, folded);
            Measure measure = parser.quotient();
            if (parser.at < folded.length()) {
                throw parser.unknown();
            }
            return measure;
        });
    }

    /** A product after the stroke needs brackets: «кН/м·м» has two readings. */
    private Measure quotient() {
        Measure measure = take(RECIPROCAL) ? Measure.of(Unit.ONE) : factor();
        while (take(TIMES)) {
            measure = measure.times(factor());
        }
        while (take(OVER)) {
            measure = measure.times(factor().pow(-1));
        }
        return measure;
    }

    private Measure factor() {
        if (take(SQUARE_BEFORE)) {
            return simple().pow(2);
        }
        if (take(CUBE_BEFORE)) {
            return simple().pow(3);
        }
        if (!take(OPEN)) {
            return take(WORD) ? word(scan.group()) : simple();
        }
        Measure bracketed = quotient();
        if (!take(CLOSE)) {
            throw unknown();
        }
        return raised(bracketed);
    }

    private Measure simple() {
        Optional<Measure> simple = take(WORD) ? UnitWords.simple(scan.group()) : Optional.empty();
        return simple.orElseThrow(this::unknown);
    }

    /** A simple unit, or a force and a length run together, as in «кНм». */
    private Measure word(String word) {
        Optional<Measure> simple = UnitWords.simple(word);
        if (simple.isPresent()) {
            return raised(simple.get());
        }
        record Moment(Measure force, Measure arm) {}
        var readings = new ArrayList<Moment>();
        for (int cut = 1; cut < word.length(); cut++) {
            Optional<Measure> force = ofKind(word.substring(0, cut), Unit.KN);
            Optional<Measure> length = force.isPresent() ? ofKind(word.substring(cut), Unit.M) : Optional.empty();
            length.ifPresent(arm -> readings.add(new Moment(force.get(), arm)));
        }
        if (readings.size() > 1) {
            throw new InputException(Say.that("unit.ambiguous", Say.quote(typed)));
        }
        if (readings.isEmpty()) {
            throw unknown();
        }
        return readings.get(0).force().times(raised(readings.get(0).arm()));
    }

    private static Optional<Measure> ofKind(String word, Unit like) {
        return UnitWords.simple(word).filter(measure -> measure.dimension().equals(like.dimension()));
    }

    private Measure raised(Measure base) {
        int power = 1;
        if (take(POWER)) {
            power = Integer.parseInt(scan.group().replaceAll("[^-\\d]", ""));
        } else if (take(SQUARE_AFTER)) {
            power = 2;
        } else if (take(CUBE_AFTER)) {
            power = 3;
        }
        // In «4 шт 2» the last figure is a second number.
        if (power != 1 && base.dimension().equals(Unit.ONE.dimension())) {
            throw unknown();
        }
        return power == 1 ? base : base.pow(power);
    }

    private boolean take(Pattern pattern) {
        boolean found = scan.usePattern(pattern).region(at, scan.regionEnd()).lookingAt();
        if (found) {
            at = scan.end();
        }
        return found;
    }

    private InputException unknown() {
        boolean secondNumber = typed.matches(".*(\\d\\d|[ +=<>]\\d).*");
        return new InputException(
                secondNumber ? Say.that("number.several") : Say.that("unit.unknown", Say.quote(typed)));
    }
}
