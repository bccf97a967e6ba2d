package vrubka.course.inbox;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.InputStreamStatistics;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import vrubka.grader.reading.SubmissionReader;
import vrubka.solver.text.InputException;

/** Reads a zip in memory, and the zips that students put in it. A zip past a limit is refused whole. */
final class Archive {
    static final long MAX_BYTES = 512L << 20;
    static final long MAX_UNPACKED_BYTES = 1024L << 20;
    static final int MAX_ENTRIES = 10_000;
    static final int MAX_PATH = 512;
    static final int MAX_INNER_BYTES = 16 << 20;

    /** The answers that are really unpacked, whatever sizes are declared. */
    static final int MAX_READ_BYTES = 64 << 20;

    private static final Charset DOS_CYRILLIC = Charset.forName("IBM866");
    private static final Pattern DOCUMENT = Pattern.compile("(?is).*\\.(docx|xlsx|xlsm|pptx|od[tsp]|pages|mcdx)");
    private static final Instant UNDATED = Instant.parse("1981-01-01T00:00:00Z");
    private static final int END_SIGNATURE = 0x06054b50;
    private static final int END_RECORD_BYTES = 22;
    private static final int END_COUNT_OFFSET = 10;

    private final boolean inner;
    private final Instant packed;
    private long bytesRead;
    private long bytesUnpacked;
    private int entriesMet;

    private Archive(boolean inner, Instant packed) {
        this.packed = packed;
        this.inner = inner;
    }

    /** Office documents are zips too, but not of files. */
    static boolean isZip(Place place, byte[] head) {
        boolean signed = head.length > 3 && head[0] == 'P' && head[1] == 'K' && head[2] < ' ';
        return signed
                ? !DOCUMENT.matcher(place.fileName()).matches()
                : place.fileName().toLowerCase(Locale.ROOT).endsWith(".zip");
    }

    static List<Found> read(Path file, Place place, Instant modified) throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            return new Archive(false, modified).read(channel, place);
        }
    }

    private List<Found> read(SeekableByteChannel channel, Place place) {
        try {
            require(channel.size() <= MAX_BYTES, "zip.too-large", MAX_BYTES >> 20);
            require(declaredEntries(channel) <= MAX_ENTRIES, "zip.too-many", MAX_ENTRIES);
            try (ZipFile zip = ZipFile.builder().setSeekableByteChannel(channel).get()) {
                return entries(zip, place);
            }
        } catch (InputException pastLimit) {
            return List.of(new Found.Unusable(place, pastLimit.reason()));
        } catch (IOException | IllegalArgumentException e) {
            return List.of(Found.unusable(place, "zip.broken"));
        }
    }

    /** From the zip's last record, so that a huge directory is refused before it is loaded. */
    private static int declaredEntries(SeekableByteChannel channel) throws IOException {
        int length = (int) Math.min(channel.size(), END_RECORD_BYTES + 0xFFFF);
        channel.position(channel.size() - length);
        ByteBuffer tail = ByteBuffer.wrap(Channels.newInputStream(channel).readNBytes(length))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int at = tail.limit() - END_RECORD_BYTES; at >= 0; at--) {
            if (tail.getInt(at) == END_SIGNATURE) {
                int count = Short.toUnsignedInt(tail.getShort(at + END_COUNT_OFFSET));
                // Some programs write the mark of zip64 here even in a small archive.
                return count == 0xFFFF && channel.size() < MAX_INNER_BYTES ? 0 : count;
            }
        }
        return 0;
    }

    private List<Found> entries(ZipFile zip, Place place) {
        List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
        entriesMet += entries.size();
        require(entriesMet <= MAX_ENTRIES, "zip.too-many", MAX_ENTRIES);
        double unpacked =
                entries.stream().mapToDouble(entry -> (double) entry.getSize()).sum();
        require(unpacked <= (double) MAX_UNPACKED_BYTES, "zip.too-large-unpacked", MAX_UNPACKED_BYTES >> 20);
        var found = new ArrayList<Found>();
        for (ZipArchiveEntry entry : entries) {
            String name = name(entry);
            if (name.length() > MAX_PATH) {
                found.add(Found.unusable(place.inside(name.substring(0, MAX_PATH) + "…"), "zip.long-path", MAX_PATH));
            } else if (!entry.isDirectory()
                    && !name.endsWith("\\")
                    && !place.inside(name).isLitter()) {
                found.addAll(entry(zip, entry, place.inside(name)));
            }
            require(bytesUnpacked <= MAX_UNPACKED_BYTES, "zip.too-large-unpacked", MAX_UNPACKED_BYTES >> 20);
            require(bytesRead <= MAX_READ_BYTES, "zip.too-much-text", MAX_READ_BYTES >> 20);
            require(entriesMet <= MAX_ENTRIES, "zip.too-many", MAX_ENTRIES);
        }
        found.sort(Comparator.comparing(file -> file.place().origin()));
        return found.isEmpty() ? List.of(Found.unusable(place, "zip.empty")) : found;
    }

    private List<Found> entry(ZipFile zip, ZipArchiveEntry entry, Place place) {
        if (!zip.canReadEntryData(entry)) {
            return List.of(Found.unusable(place, "zip.locked"));
        }
        try (InputStream source = zip.getInputStream(entry)) {
            var in = new CheckedInputStream(source, new CRC32());
            byte[] head = in.readNBytes(Found.HEAD_BYTES);
            if (isZip(place, head)) {
                return inner ? List.of(Found.unusable(place, "zip.too-deep")) : innerZip(head, in, place, time(entry));
            }
            Found file = Found.read(place, head, in, time(entry));
            bytesUnpacked += source instanceof InputStreamStatistics read ? read.getUncompressedCount() : 0;
            if (file instanceof Found.Content content) {
                bytesRead += content.bytes().length;
                // The library does not check the sum, and a changed digit would still be good JSON.
                if (content.bytes().length <= SubmissionReader.MAX_BYTES
                        && in.getChecksum().getValue() != entry.getCrc()) {
                    return List.of(Found.unusable(place, "zip.broken"));
                }
            }
            return List.of(file);
        } catch (IOException e) {
            return List.of(Found.unusable(place, "zip.broken"));
        }
    }

    /** Some services date every entry 1980, the format's beginning. The zip's own time is then the best there is. */
    private Instant time(ZipArchiveEntry entry) {
        Instant time = entry.getLastModifiedDate().toInstant();
        return time.isBefore(UNDATED) ? packed : time;
    }

    /** One student's oversized zip is refused alone, and does not use up the limits of the class's. */
    private List<Found> innerZip(byte[] head, InputStream rest, Place place, Instant modified) throws IOException {
        var bytes = new ByteArrayOutputStream();
        bytes.write(head);
        bytes.write(rest.readNBytes(MAX_INNER_BYTES + 1 - head.length));
        if (bytes.size() > MAX_INNER_BYTES) {
            return List.of(Found.unusable(place, "zip.too-large", MAX_INNER_BYTES >> 20));
        }
        List<Found> found =
                new Archive(true, modified).read(new SeekableInMemoryByteChannel(bytes.toByteArray()), place);
        entriesMet += found.size() - 1;
        for (Found file : found) {
            bytesRead += file instanceof Found.Content content ? content.bytes().length : 0;
        }
        return found;
    }

    /** Windows writes names in CP866, and macOS in UTF-8, both without saying so. */
    private static String name(ZipArchiveEntry entry) {
        if (entry.getNameSource() != ZipArchiveEntry.NameSource.NAME) {
            return entry.getName();
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(entry.getRawName()))
                    .toString();
        } catch (CharacterCodingException e) {
            return new String(entry.getRawName(), DOS_CYRILLIC);
        }
    }

    private static void require(boolean withinLimit, String key, long limit) {
        if (!withinLimit) {
            throw new InputException(Inbox.MESSAGES.message(key, limit));
        }
    }
}
