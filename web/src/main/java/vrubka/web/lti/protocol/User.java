package vrubka.web.lti.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import vrubka.course.roster.Person;
import vrubka.course.table.CellText;

/**
 * Somebody as a platform tells of them. It may keep back everything but the id.
 *
 * @param id the same in all the platform's courses
 * @param person whose name has the surname first, and may be empty
 */
public record User(String id, Person person) {
    private static final int LONGEST = 200;

    /** The launch and the roster agree on names and the e-mail, and keep the two other details in different places. */
    static User of(String id, JsonNode about, JsonNode username, JsonNode idNumber) {
        String name = Stream.of("family_name", "given_name", "middle_name")
                .flatMap(part -> text(about.path(part)).stream())
                .distinct()
                .collect(Collectors.joining(" "));
        return new User(
                id,
                new Person(
                        name.isEmpty() ? text(about.path("name")).orElse("") : name,
                        Optional.empty(),
                        text(about.path("email")),
                        text(username),
                        text(idNumber),
                        Optional.empty()));
    }

    static Optional<String> text(JsonNode value) {
        return Optional.of(value)
                .filter(given -> given.isTextual() || given.isNumber())
                .map(given -> CellText.tidy(given.asText()))
                .filter(text -> !text.isEmpty())
                .map(text -> text.substring(0, Math.min(text.length(), LONGEST)));
    }
}
