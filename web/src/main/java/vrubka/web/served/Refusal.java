package vrubka.web.served;

import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;

/** A request that is understood and turned down. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Bundle MESSAGES = new Bundle("web");

    /** Why. The word of each is the API's {@code error}, and the key of its message. */
    public enum Cause {
        BAD_INPUT(400),
        NO_ANSWERS(400),
        SIGN_IN(401),
        WRONG_SECRET(401),
        FORGED(403),
        NO_CHECKS_LEFT(403),
        DEADLINE_PASSED(403),
        SOLUTIONS_RELEASED(403),
        NOT_RELEASED(403),
        NOT_STARTED(403),
        TOO_MANY_HAND_INS(403),
        WITHDRAWN(403),
        NOT_FOUND(404),
        VARIANT_REPLACED(409),
        NO_FREE_VARIANT(409),
        DRAFT_CHANGED(409),
        TERMS_CHANGED(409),
        TOO_LARGE(413),
        TOO_FAST(429),
        OUR_FAULT(500),
        NOT_STORED(503);

        private final int status;

        Cause(int status) {
            this.status = status;
        }

        /** In HTTP. */
        public int status() {
            return status;
        }
    }

    private final Cause why;
    private final transient Text reason;

    public Refusal(Cause why) {
        this(why, MESSAGES.message("refusal." + Words.of(why)));
    }

    public Refusal(Cause why, Text reason) {
        super(null, null, false, false);
        this.why = why;
        this.reason = reason;
    }

    public Cause why() {
        return why;
    }

    public Text reason() {
        return reason;
    }
}
