package vrubka.solver.text;

/** A cause, preceded by the place where it was met. */
public record Placed(Text place, Text cause) implements Text {
    @Override
    public String in(Language language) {
        return place.in(language) + ": " + cause.in(language);
    }
}
