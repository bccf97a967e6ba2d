package vrubka.web.lti.protocol;

import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;
import vrubka.solver.text.Words;

/** Something that a platform said, or did not say, and that we cannot go on from. */
public final class LtiFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Bundle MESSAGES = new Bundle("lti");
    private static final int LONGEST_DETAIL = 200;

    /** Why. The word of each is the key of its message, and is stored with a score that waits. */
    public enum Cause {
        UNKNOWN_PLATFORM,
        ORIGIN,
        STATE,
        MALFORMED,
        ALGORITHM,
        SIGNATURE,
        ISSUER,
        AUDIENCE,
        DEPLOYMENT,
        NONCE,
        EXPIRED,
        VERSION,
        MESSAGE_TYPE,
        INCOMPLETE,
        UNSAFE_ADDRESS,
        FOREIGN_ADDRESS,
        INVITATION,
        UNREACHABLE,
        CERTIFICATE,
        TOO_LARGE,
        UNREADABLE,
        NO_TOKEN,
        NO_SCOPE,
        NO_ROSTER,
        NOT_A_LEARNER,
        LATER_GRADE,
        REFUSED
    }

    private final Cause why;
    private final String detail;

    public LtiFailure(Cause why) {
        this(why, "");
    }

    /** With what was found, cut short: it may be a stranger's text. */
    public LtiFailure(Cause why, String detail) {
        super(why + " " + detail, null, false, false);
        this.why = why;
        this.detail = detail.length() > LONGEST_DETAIL ? detail.substring(0, LONGEST_DETAIL) + "…" : detail;
    }

    public Cause why() {
        return why;
    }

    public String detail() {
        return detail;
    }

    public Text reason() {
        return MESSAGES.message("lti.failure." + Words.of(why), detail);
    }

    /** Whether any other request to the platform would now fail alike. */
    public boolean isOutage() {
        return why == Cause.UNREACHABLE || why == Cause.CERTIFICATE || why == Cause.NO_TOKEN || why == Cause.NO_SCOPE;
    }
}
