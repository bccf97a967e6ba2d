package vrubka.course.store;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** What may be attached. A file is told by its first bytes, whatever it is called. */
public enum AttachmentKind {
    JPEG("jpg", "image/jpeg", "\\xFF\\xD8\\xFF"),
    PNG("png", "image/png", "\\x89PNG\\r\\n\\x1A\\n"),
    WEBP("webp", "image/webp", "RIFF.{4}WEBPVP8"),
    HEIC("heic", "image/heic", ".{4}ftyp(hei[cxms]|m[is]f1(.{4})+?hei[cxms])"),
    PDF("pdf", "application/pdf", "(\\xEF\\xBB\\xBF)?[\\s\\x00]*%PDF-");

    /** So many bytes are enough to tell. */
    public static final int HEAD = 64;

    private final String ending;
    private final String mediaType;
    private final Pattern start;

    AttachmentKind(String ending, String mediaType, String start) {
        this.ending = ending;
        this.mediaType = mediaType;
        this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    public static Optional<AttachmentKind> of(byte[] head) {
        String bytes = new String(head, StandardCharsets.ISO_8859_1);
        return Arrays.stream(values())
                .filter(kind -> kind.start.matcher(bytes).lookingAt())
                .findFirst();
    }

    public String ending() {
        return ending;
    }

    public String mediaType() {
        return mediaType;
    }

    /** Whether every browser can show it in a page. */
    public boolean isPicture() {
        return this != HEIC && this != PDF;
    }
}
