package vrubka.solver.text;

/** Something to say whose language is settled only when it is shown. */
@FunctionalInterface
public interface Text {
    String in(Language language);
}
