package vrubka.solver.text;

/** A language that the product speaks. */
public enum Language {
    RU,
    EN;

    /** The two-letter code, as in {@code --lang} and in the names of message bundles. */
    public String code() {
        return Words.of(this);
    }
}
