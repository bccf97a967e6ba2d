package vrubka.app.desktop;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Where the registry says the documents are. It is exported to a file, since what reg prints loses letters. */
final class WindowsDocuments {
    private static final String KEY =
            "HKCU\\Software\\Microsoft\\Windows\\CurrentVersion\\Explorer\\User Shell Folders";
    private static final Pattern VALUE =
            Pattern.compile("(?m)^\"Personal\"=(?:\"(.*)\"|hex\\(2\\):([\\p{XDigit},\\\\\\s]+))");
    private static final Pattern VARIABLE = Pattern.compile("%([^%]+)%");
    private static final int PATIENCE_SECONDS = 60;

    private WindowsDocuments() {}

    static Optional<Path> find() {
        try {
            Path file = Files.createTempFile("vrubka", ".reg");
            try {
                OperatingSystem.run(List.of("reg", "export", KEY, file.toString(), "/y"), PATIENCE_SECONDS);
                return in(Files.readString(file, StandardCharsets.UTF_16), System::getenv)
                        .map(Path::of);
            } finally {
                Files.delete(file);
            }
        } catch (IOException | InvalidPathException untold) {
            return Optional.empty();
        }
    }

    /** The folder in an exported key, with the variables in its name filled in. */
    static Optional<String> in(String export, UnaryOperator<String> variables) {
        return VALUE.matcher(export)
                .results()
                .findFirst()
                .map(value -> value.group(1) != null ? value.group(1).replace("\\\\", "\\") : fromBytes(value.group(2)))
                .map(name -> VARIABLE.matcher(name)
                        .replaceAll(variable -> Matcher.quoteReplacement(
                                Objects.requireNonNullElse(variables.apply(variable.group(1)), variable.group()))));
    }

    private static String fromBytes(String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex.replaceAll("\\P{XDigit}", ""));
        return new String(bytes, StandardCharsets.UTF_16LE).replace("\0", "");
    }
}
