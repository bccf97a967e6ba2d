package vrubka.course.inbox;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import vrubka.course.roster.Person;
import vrubka.course.roster.Spellings;
import vrubka.course.roster.Student;
import vrubka.course.table.CellText;

/**
 * Numbered variants belong to nobody. Each name that signs one becomes a student who has that variant, and whose id is
 * the variant's followed by the name.
 */
public final class Signers {
    private static final Pattern VARIANT_ID = Pattern.compile("variant-\\d+");
    private static final Pattern VARIANT_LABEL = Pattern.compile(
            "(?iu)\\(?(?<!\\p{L})(?:(?:вариант|variant|вар|в-т)[ №#.:_-]{0,4}\\d+|\\d{1,4}(?:-?й)? вариант)\\)?");
    private static final Pattern MARGINS = Pattern.compile("^[ ,;:.—–-]+|[ ,;:—–-]+$");
    private static final Pattern WORD = Pattern.compile("\\p{L}{2}");
    private static final int LONGEST_NAME = 100;
    private static final int LONGEST_ID = 60;

    private final List<Student> all;
    private final Map<Student, Student> added = new LinkedHashMap<>();

    Signers(List<Student> known) {
        this.all = new ArrayList<>(known);
    }

    /** Whether this member of an assignment of numbered variants is a variant itself. */
    public static boolean isVariant(Student student) {
        return VARIANT_ID.matcher(student.id()).matches();
    }

    /** Whether this student has signed that variant. */
    public static boolean signed(Student student, Student variant) {
        return student.id().startsWith(variant.id() + "-");
    }

    /** The person's name in a signature, which may also say «Вариант 7», or only that. */
    static Optional<String> nameIn(String signature) {
        String tidy = CellText.tidy(signature.substring(0, Math.min(signature.length(), LONGEST_NAME)));
        String name = MARGINS.matcher(CellText.tidy(VARIANT_LABEL.matcher(tidy).replaceAll(" ")))
                .replaceAll("");
        return Optional.of(name).filter(WORD.asPredicate());
    }

    /** The work as that of whoever has signed this variant by that name, now or before. */
    HandIn take(Outcome.Signed work) {
        Student variant = work.handIn().student();
        List<Student> known = StudentLookup.of(
                        all.stream().filter(student -> signed(student, variant)).toList())
                .signedAs(work.name());
        return work.handIn().of(known.isEmpty() ? add(work.name(), variant) : known.get(0));
    }

    Map<Student, Student> added() {
        return added;
    }

    private Student add(String name, Student variant) {
        String latin = String.join("-", Spellings.latinWords(name));
        String whole = variant.id() + "-" + (latin.isEmpty() ? "student" : latin);
        String wanted = whole.substring(0, Math.min(whole.length(), LONGEST_ID));
        String id = first(
                n -> n == 1 ? wanted : wanted + "-" + n,
                free -> all.stream().noneMatch(other -> other.id().equals(free)));
        String label = first(
                n -> n == 1 ? name : name + " (" + variant.label() + (n == 2 ? ")" : ", " + n + ")"),
                free -> all.stream().noneMatch(other -> other.label().equalsIgnoreCase(free)));
        var student = new Student(id, label, id, Person.named(name));
        all.add(student);
        added.put(student, variant);
        return student;
    }

    private static String first(IntFunction<String> attempts, Predicate<String> isFree) {
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(attempts)
                .filter(isFree)
                .findFirst()
                .orElseThrow();
    }
}
