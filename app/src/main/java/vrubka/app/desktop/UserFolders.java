package vrubka.app.desktop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** The user's own folder and their documents, which may be named in any language and lie anywhere. */
public record UserFolders(Path home, Path documents) {
    private static final Pattern XDG_DOCUMENTS = Pattern.compile("(?m)^XDG_DOCUMENTS_DIR=\"(?:\\$HOME/?)?(.*)\"");
    private static final Pattern CLOUD =
            Pattern.compile("(?iu)[\\\\/](OneDrive( ?- ?[^\\\\/]+)?|Dropbox( \\([^\\\\/]+)?"
                    + "|Yandex\\.?Disk[^\\\\/]*|Яндекс.?Диск|Google ?Drive|My Drive|Мой диск|Cloud Mail\\.Ru|Nextcloud"
                    + "|iCloud ?Drive|Mobile Documents|CloudStorage)([\\\\/]|$)");

    public static UserFolders ofThisUser() {
        boolean windows = OperatingSystem.current() == OperatingSystem.WINDOWS;
        Path home = Path.of(Optional.ofNullable(System.getenv(windows ? "USERPROFILE" : "HOME"))
                .filter(name -> !name.isEmpty())
                .orElseGet(() -> System.getProperty("user.home")));
        return new UserFolders(
                home,
                (windows ? WindowsDocuments.find() : askXdg(home))
                        .or(() -> Optional.of(home.resolve("Documents")))
                        .filter(Files::isDirectory)
                        .orElse(home));
    }

    /** Whether a cloud drive copies the folder while it changes, or it is on a share. Told by its name alone. */
    public boolean isUnsafeForDatabase(Path folder) {
        String name = real(folder).toString();
        // macOS leaves the documents where they were when iCloud takes them over.
        boolean inICloud = !documents.equals(home)
                && folder.toAbsolutePath().startsWith(documents)
                && Files.exists(home.resolve("Library/Mobile Documents/com~apple~CloudDocs/Documents"));
        return name.startsWith("\\\\") || CLOUD.matcher(name).find() || inICloud;
    }

    private static Path real(Path folder) {
        try {
            return folder.toRealPath();
        } catch (IOException notYet) {
            return folder.toAbsolutePath();
        }
    }

    private static Optional<Path> askXdg(Path home) {
        Path config = Optional.ofNullable(System.getenv("XDG_CONFIG_HOME"))
                .map(Path::of)
                .orElseGet(() -> home.resolve(".config"));
        try {
            return XDG_DOCUMENTS
                    .matcher(Files.readString(config.resolve("user-dirs.dirs")))
                    .results()
                    .findFirst()
                    .map(line -> home.resolve(line.group(1)));
        } catch (IOException | InvalidPathException none) {
            return Optional.empty();
        }
    }
}
