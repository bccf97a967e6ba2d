package vrubka.course.roster;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.solver.text.Text;

/** Who was read from a list, by group, for the teacher to check against the file. */
final class Listing {
    private Listing() {}

    static List<Text> of(List<Person> people) {
        Map<Optional<String>, List<Person>> groups =
                people.stream().collect(Collectors.groupingBy(Person::group, LinkedHashMap::new, Collectors.toList()));
        var lines = new ArrayList<Text>(List.of(Roster.MESSAGES.message("list.read", people.size())));
        groups.forEach((group, members) -> {
            if (group.isPresent()) {
                lines.add(Roster.MESSAGES.message(
                        "list.group", group.get().replaceFirst("(?iu)^(группа|group) ", ""), members.size()));
            } else if (groups.size() > 1) {
                lines.add(Roster.MESSAGES.message("list.no-group", members.size()));
            }
            for (int place = 0; place < members.size(); place++) {
                lines.add(line(place + 1, members.get(place)));
            }
        });
        return lines;
    }

    private static Text line(int number, Person person) {
        return language -> String.format(Locale.ROOT, "%4d. ", number)
                + Stream.of(
                                Optional.of(person.name()),
                                person.idNumber(),
                                person.email(),
                                person.username(),
                                person.team()
                                        .map(team -> Roster.MESSAGES
                                                .message("list.team", team)
                                                .in(language)))
                        .flatMap(Optional::stream)
                        .collect(Collectors.joining(", "));
    }
}
