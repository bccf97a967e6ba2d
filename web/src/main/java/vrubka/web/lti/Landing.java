package vrubka.web.lti;

import java.net.URI;
import java.util.List;
import java.util.Optional;

/** Where a launch leads. */
public sealed interface Landing {
    /** To the student's own page. */
    record Variant(String token) implements Landing {}

    /** To the list from which an instructor picks an assignment. */
    record Menu(URI returnUrl, List<Item> items) implements Landing {}

    /** One of that list, with the signed reply that picks it. */
    record Item(String title, String reply) {}

    /** To the way out of the frame to the teacher's page of an assignment, by its name in the course. */
    record Teacher(String title, Optional<String> assignment) implements Landing {}

    /** To the request that the teacher tie this instructor and their course to the folder. */
    record Untied(String code) implements Landing {}

    /** Nowhere. The word of each is the key of its message. */
    enum Stop implements Landing {
        COURSE_UNTIED,
        NO_ROLE,
        NOT_MATCHED,
        NOT_IN_CLASS,
        NOT_READY,
        NOT_ISSUED,
        NOTHING_PICKED
    }
}
