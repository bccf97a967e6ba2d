package vrubka.web.database;

import vrubka.solver.text.Language;
import vrubka.solver.text.Text;

/** An open database has been locked, or its disk has failed it. That is no fault of the program, nor of a request. */
public final class DatabaseUnusable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    DatabaseUnusable(Text reason) {
        super(reason.in(Language.EN));
        this.reason = reason;
    }

    /** For the teacher. */
    public Text reason() {
        return reason;
    }
}
