package vrubka.web.pages;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import vrubka.solver.text.Resources;
import vrubka.templates.WebPages;

/** The one style sheet of the web pages. */
public final class Styles {
    private static final String PICO = "/META-INF/resources/webjars/picocss__pico/2.1.1/css/pico.blue.min.css";

    private Styles() {}

    /** Pico comes after the documents' styles, so it has the plain elements and they keep their classes. */
    public static String all() {
        try (InputStream pico = Objects.requireNonNull(Styles.class.getResourceAsStream(PICO), PICO)) {
            return WebPages.styles()
                    + new String(pico.readAllBytes(), StandardCharsets.UTF_8)
                    + Resources.text("web/web.css").orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
