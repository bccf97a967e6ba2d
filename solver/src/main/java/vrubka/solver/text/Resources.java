package vrubka.solver.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads the product's own data files from the class path. */
public final class Resources {
    private Resources() {}

    /** The UTF-8 text at this path under {@code /vrubka/}, if there is such a file. */
    public static Optional<String> text(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/vrubka/" + path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
