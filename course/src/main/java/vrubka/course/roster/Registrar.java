package vrubka.course.roster;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives newcomers an id, a label and a seed key that nobody has yet. */
final class Registrar {
    private static final int LONGEST_ID = 48;
    private static final Pattern RESERVED_ON_WINDOWS = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");
    private static final List<Function<Person, Optional<String>>> SHOWN_DETAILS =
            List.of(Person::group, Person::idNumber, Person::email, Person::username);

    private final Set<String> ids = new HashSet<>();
    private final Set<String> labels = new HashSet<>();
    private final Set<String> seedKeys = new HashSet<>();
    private final Map<List<String>, List<Identity>> byName;

    Registrar(List<Student> enrolled, List<Identity> newcomers) {
        for (Student student : enrolled) {
            ids.add(Spellings.key(student.id()));
            labels.add(Spellings.key(student.label()));
            seedKeys.add(Spellings.key(student.seedKey()));
        }
        byName = Stream.concat(enrolled.stream().map(student -> Identity.of(student.person())), newcomers.stream())
                .collect(Collectors.groupingBy(Identity::name));
    }

    boolean hasNamesakes(Identity newcomer) {
        return namesakes(newcomer).size() > 1;
    }

    Student register(Identity newcomer) {
        Person person = newcomer.person();
        String id = folderName(person.name());
        String label = person.name()
                + shownDetail(newcomer).map(detail -> " (" + detail + ")").orElse("");
        String seedKey = String.join(" ", newcomer.name())
                + newcomer.detail()
                        .filter(detail -> hasNamesakes(newcomer))
                        .map(detail -> " | " + detail)
                        .orElse("");
        return new Student(
                claim(ids, id, n -> id + "-" + n),
                claim(labels, label, n -> label + " (" + n + ")"),
                claim(seedKeys, seedKey, n -> seedKey + " #" + n),
                person);
    }

    private List<Identity> namesakes(Identity newcomer) {
        return byName.getOrDefault(newcomer.name(), List.of());
    }

    /** The first detail that no namesake shares. */
    private Optional<String> shownDetail(Identity newcomer) {
        if (!hasNamesakes(newcomer)) {
            return Optional.empty();
        }
        for (var detail : SHOWN_DETAILS) {
            Optional<String> own = detail.apply(newcomer.person());
            long sharing = namesakes(newcomer).stream()
                    .filter(other -> detail.apply(other.person()).equals(own))
                    .limit(2)
                    .count();
            if (own.isPresent() && sharing == 1) {
                return own;
            }
        }
        return Optional.empty();
    }

    private static String folderName(String name) {
        String latin = String.join("-", Spellings.latinWords(name));
        String id = latin.substring(0, Math.min(latin.length(), LONGEST_ID)).replaceFirst("-$", "");
        if (id.isEmpty()) {
            return "student";
        }
        return RESERVED_ON_WINDOWS.matcher(id).matches() ? "student-" + id : id;
    }

    private static String claim(Set<String> taken, String wanted, IntFunction<String> numbered) {
        String name = wanted;
        for (int n = 2; !taken.add(Spellings.key(name)); n++) {
            name = numbered.apply(n);
        }
        return name;
    }
}
