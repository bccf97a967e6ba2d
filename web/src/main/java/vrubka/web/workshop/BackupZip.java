package vrubka.web.workshop;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import vrubka.course.io.InputFile;
import vrubka.course.io.Progress;
import vrubka.solver.text.InputException;

/** Unpacks a backup, or a folder that was zipped by hand, and refuses any other zip before it writes a byte. */
final class BackupZip {
    private static final int MOST_FILES = 500_000;

    /** Far more than a folder's pages and records shrink by. */
    private static final int MOST_GROWTH = 200;

    private static final Pattern MARK =
            Pattern.compile("([^/]+/)?(" + Pattern.quote(Backup.LABEL) + "|course\\.json|assignment\\.json)");

    private BackupZip() {}

    /**
     * Fills a new folder.
     *
     * @throws InputException if the zip is no backup, is damaged, or would write outside the folder or fill the disk
     */
    static void unpack(Path file, Path folder, Progress progress) throws IOException {
        try (ZipFile zip = open(file)) {
            if (zip.size() > MOST_FILES) {
                throw refusal("restore.too-large");
            }
            String top = top(zip);
            List<? extends ZipEntry> entries = zip.stream()
                    .filter(entry -> !name(entry).endsWith("/") && name(entry).startsWith(top))
                    .filter(entry -> !List.of(name(entry).split("/", -1)).contains(Backup.WORK_FOLDER))
                    .toList();
            entries.forEach(entry -> place(folder, top, entry));
            double size = entries.stream().mapToDouble(ZipEntry::getSize).sum();
            if (size > (double) MOST_GROWTH * Files.size(file) + 64.0 * InputFile.MEGABYTE) {
                throw refusal("restore.too-large");
            }
            if (size
                    > (double)
                            Files.getFileStore(Files.createDirectories(folder)).getUsableSpace()) {
                throw refusal("restore.no-room");
            }
            for (ZipEntry entry : entries) {
                write(zip, entry, place(folder, top, entry));
                progress.advance(entries.size());
            }
        } catch (ZipException | EOFException | FileAlreadyExistsException | IllegalArgumentException damage) {
            throw refusal("restore.damaged");
        }
    }

    /** Windows writes Russian names in its old code page, and does not say so. */
    private static ZipFile open(Path file) throws IOException {
        try {
            return new ZipFile(file.toFile(), StandardCharsets.UTF_8);
        } catch (ZipException notUnicode) {
            return new ZipFile(file.toFile(), Charset.forName("IBM866"));
        }
    }

    /** The folder in the zip that stands for the served one. */
    private static String top(ZipFile zip) {
        List<String> tops = zip.stream()
                .map(entry -> MARK.matcher(name(entry)))
                .filter(Matcher::matches)
                .map(mark -> mark.group(1) == null ? "" : mark.group(1))
                .distinct()
                .sorted(Comparator.naturalOrder())
                .toList();
        if (tops.isEmpty() || (tops.size() > 1 && !tops.get(0).isEmpty())) {
            throw refusal("restore.not-backup");
        }
        return tops.get(0);
    }

    private static Path place(Path folder, String top, ZipEntry entry) {
        String name = name(entry).substring(top.length());
        try {
            Path place = folder.resolve(name);
            // Windows drops a name's last dots and spaces.
            if (place.normalize().startsWith(folder.normalize())
                    && Stream.of(name.split("/", -1)).noneMatch(part -> part.matches("[. ]*"))) {
                return place;
            }
        } catch (InvalidPathException unusable) {
            // Refused below.
        }
        throw refusal("restore.bad-path", name);
    }

    /** What the zip says of a file's size and checksum is held to. */
    private static void write(ZipFile zip, ZipEntry entry, Path file) throws IOException {
        Files.createDirectories(file.resolveSibling(""));
        var checksum = new CRC32();
        long left = entry.getSize();
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(file, StandardOpenOption.CREATE_NEW)) {
            byte[] block = new byte[1 << 16];
            for (int read = in.read(block); read >= 0 && left >= 0; read = in.read(block)) {
                left -= read;
                checksum.update(block, 0, read);
                out.write(block, 0, read);
            }
        }
        if (left != 0 || checksum.getValue() != entry.getCrc()) {
            throw refusal("restore.damaged");
        }
        if (entry.getLastModifiedTime() != null) {
            Files.setLastModifiedTime(file, entry.getLastModifiedTime());
        }
    }

    private static String name(ZipEntry entry) {
        return entry.getName().replace('\\', '/');
    }

    private static InputException refusal(String key, Object... arguments) {
        return new InputException(Jobs.MESSAGES.message(key, arguments));
    }
}
