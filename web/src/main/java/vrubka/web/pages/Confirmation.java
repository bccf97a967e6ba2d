package vrubka.web.pages;

import java.util.List;

/**
 * A question before something is destroyed or revealed.
 *
 * @param fields what was posted, to be posted to the same address again
 */
public record Confirmation(Frame frame, String csrf, String question, String address, List<Field> fields) {
    /** One posted value. */
    public record Field(String name, String value) {}
}
