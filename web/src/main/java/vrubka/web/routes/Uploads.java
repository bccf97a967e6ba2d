package vrubka.web.routes;

import io.javalin.http.UploadedFile;
import io.javalin.http.util.MultipartUtil;
import jakarta.servlet.MultipartConfigElement;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import vrubka.course.io.FileFaults;
import vrubka.course.io.InputFile;
import vrubka.course.io.SafeName;
import vrubka.course.store.AssignmentFolder;
import vrubka.web.pages.PageWords;
import vrubka.web.security.RandomTokens;
import vrubka.web.served.Refusal;

/** Files too large for memory. They go to the served folder's disk as they arrive, and are gone when the request ends. */
record Uploads(Visit visit) {
    /** Larger parts of a form are kept on the disk. */
    private static final int IN_MEMORY = 64 * 1024;

    /** A teacher's change that comes with large files. It goes to a gate's {@code view}, which reads no form. */
    static TeacherGate.Route taking(int megabytes, TeacherGate.Route route) {
        return (visit, session) -> {
            new Uploads(visit).read(megabytes);
            if (!RandomTokens.same(visit.field("csrf"), session.csrf())) {
                throw new Refusal(Refusal.Cause.FORGED);
            }
            route.answer(visit, session);
        };
    }

    /** A new folder for files that must outlive the request. The next start of the server clears it. */
    static Path shelter(Visit visit) {
        return folder(visit).resolve(RandomTokens.fresh());
    }

    /** Reads the posted form in place of {@link Visit#readForm}, and like it only once the sender is known. */
    void read(int megabytes) {
        long most = (long) megabytes * InputFile.MEGABYTE;
        long length = visit.http().req().getContentLengthLong();
        if (length > most + InputFile.MEGABYTE) {
            throw new Refusal(Refusal.Cause.TOO_LARGE, PageWords.message("upload.too-large", megabytes));
        }
        Path folder = folder(visit);
        try {
            // Once as it arrives, and once where it is kept.
            if (Files.getFileStore(Files.createDirectories(folder)).getUsableSpace() < 2 * length) {
                throw new Refusal(Refusal.Cause.NOT_STORED, PageWords.message("upload.no-room"));
            }
        } catch (IOException e) {
            throw FileFaults.writing(folder, e);
        }
        visit.http()
                .attribute(
                        MultipartUtil.MULTIPART_CONFIG_ATTRIBUTE,
                        new MultipartConfigElement(folder.toString(), most, most + InputFile.MEGABYTE, IN_MEMORY));
        visit.readForm(most + InputFile.MEGABYTE);
    }

    /** Those chosen in this field. A browser sends a nameless one for a field that was left alone. */
    List<UploadedFile> files(String field) {
        return visit.http().uploadedFiles(field).stream()
                .filter(file -> !file.filename().isEmpty())
                .toList();
    }

    /** A file small enough for memory, under the name that its sender knows it by. */
    static InputFile read(UploadedFile file, int mostBytes) {
        String name = file.filename();
        try (InputStream in = file.content()) {
            return InputFile.of(language -> name, in, mostBytes);
        } catch (IOException e) {
            throw FileFaults.reading(language -> name, e);
        }
    }

    /** Copies the file into the folder, under as much of its own name as is safe. */
    static Path keep(UploadedFile file, Path folder) {
        Path kept = folder.resolve(SafeName.ofFile(file.filename()));
        try (InputStream in = file.content()) {
            Files.createDirectories(folder);
            Files.copy(in, kept, StandardCopyOption.REPLACE_EXISTING);
            return kept;
        } catch (IOException e) {
            throw FileFaults.writing(kept, e);
        }
    }

    private static Path folder(Visit visit) {
        return new AssignmentFolder(visit.site().folder().root())
                .workFile("uploads")
                .toAbsolutePath();
    }
}
