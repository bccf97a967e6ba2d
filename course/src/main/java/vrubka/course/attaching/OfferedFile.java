package vrubka.course.attaching;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import vrubka.course.io.FileFaults;
import vrubka.course.io.InputFile;
import vrubka.course.io.SafeName;
import vrubka.course.store.AttachmentKind;
import vrubka.solver.text.InputException;

/** A file that a student wants to attach, found fit in itself. */
public record OfferedFile(String name, AttachmentKind kind, long bytes, String sha256, Source source) {
    /** Gives the content from its start, each time it is asked. */
    @FunctionalInterface
    public interface Source {
        InputStream open() throws IOException;
    }

    /**
     * Reads the file through.
     *
     * @throws InputException if it is empty, too large, or neither a photo nor a PDF
     */
    public static OfferedFile of(String givenName, Source source) {
        String name = SafeName.ofFile(givenName);
        try (InputStream in = source.open()) {
            byte[] head = in.readNBytes(AttachmentKind.HEAD);
            AttachmentKind kind = AttachmentKind.of(head)
                    .orElseThrow(() -> new InputException(
                            AttachmentAllowance.MESSAGES.message(head.length == 0 ? "empty" : "foreign", name)));
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update(head);
            long bytes = head.length + in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            if (bytes > (long) AttachmentAllowance.FILE_MEGABYTES * InputFile.MEGABYTE) {
                throw new InputException(
                        AttachmentAllowance.MESSAGES.message("too-large", name, AttachmentAllowance.FILE_MEGABYTES));
            }
            return new OfferedFile(name, kind, bytes, HexFormat.of().formatHex(digest.digest()), source);
        } catch (IOException e) {
            throw FileFaults.reading(language -> name, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    void copyTo(OutputStream out) throws IOException {
        try (InputStream in = source.open()) {
            in.transferTo(out);
        }
    }
}
