package vrubka.solver.text;

/** Input that cannot be used, with the cause in words for the person who gave it. Never a fault of the program. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Text reason;

    public InputException(Text reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    public Text reason() {
        return reason;
    }

    /** The same cause, preceded by the place where it was met: a file, a line, a task. */
    public InputException at(Text place) {
        return new InputException(new Placed(place, reason));
    }

    @Override
    public String getMessage() {
        return reason.in(Language.EN);
    }
}
