package vrubka.course.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import vrubka.solver.text.InputException;

/** A zip, which may be a workbook or a document of Office or of LibreOffice. */
final class OfficeZip {
    private static final int MAX_UNPACKED_BYTES = 32 << 20;

    /** A document is held whole, at some thirty times its size. */
    private static final int MAX_DOCUMENT_BYTES = 8 << 20;

    /** No cell's text depends on these, and a flaw in one would make the library refuse the whole file. */
    private static final Predicate<String> NEEDLESS = Pattern.compile(
                    "(?i)^(docProps|customXml|customUI)/|/(drawings|charts|pivot\\w+|tables|externalLinks|theme)/"
                            + "|^word/(?!document\\d*\\.xml)|(?<!\\.xml|\\.rels)$")
            .asPredicate();

    private static final Pattern STRICT_MAIN = Pattern.compile("purl\\.oclc\\.org/ooxml/(\\w+)/(main|relationships)");
    private static final Pattern ISO_DATE = Pattern.compile("(<(?:\\w+:)?c\\s[^<>]{0,200}?\\bt=[\"'])d(?=[\"'])");

    private final Map<String, byte[]> parts = new LinkedHashMap<>();

    private OfficeZip() {}

    static List<Sheet> read(byte[] bytes) {
        try {
            var zip = new OfficeZip();
            zip.unpack(bytes);
            return zip.sheets();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException | StackOverflowError e) {
            // The libraries report damage by unchecked exceptions of many kinds.
            throw TableFile.refusal("damaged");
        }
    }

    /** The limit is kept by unpacking, since the sizes that a zip declares may be false. */
    private void unpack(byte[] bytes) throws IOException {
        try (ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(bytes))
                .get()) {
            int left = MAX_UNPACKED_BYTES;
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (!zip.canReadEntryData(entry)) {
                    throw TableFile.foreign("kind.archive");
                }
                try (InputStream in = zip.getInputStream(entry)) {
                    byte[] part = in.readNBytes(left + 1);
                    left -= part.length;
                    parts.put(entry.getName().replace('\\', '/'), part);
                }
                if (left < 0) {
                    throw TableFile.refusal("too-large-unpacked", MAX_UNPACKED_BYTES >> 20);
                }
            }
        }
    }

    private List<Sheet> sheets() throws IOException {
        String openDocument = text("mimetype");
        if (openDocument.contains("opendocument.spreadsheet") || openDocument.contains("opendocument.text")) {
            if (text("META-INF/manifest.xml").contains("encryption-data")) {
                throw TableFile.refusal("password");
            }
            return OpenDocumentTables.read(text("content.xml"));
        }
        String types = text("[Content_Types].xml");
        if (types.contains("sheet.binary")) {
            throw TableFile.foreign("kind.binary-excel");
        }
        if (has("word/") || types.contains("wordprocessingml.document.main")) {
            InputStream document = repacked();
            if (document.available() > MAX_DOCUMENT_BYTES) {
                throw TableFile.refusal("too-large-unpacked", MAX_DOCUMENT_BYTES >> 20);
            }
            return WordTables.read(document);
        }
        if (has("xl/") || types.contains("spreadsheetml.sheet.main")) {
            return ExcelSheets.ofXlsx(repacked());
        }
        if (parts.keySet().stream().anyMatch(name -> name.endsWith(".iwa"))) {
            throw TableFile.foreign("kind.apple");
        }
        throw TableFile.foreign(types.isEmpty() && openDocument.isEmpty() ? "kind.archive" : "kind.other");
    }

    private boolean has(String folder) {
        return parts.keySet().stream()
                .anyMatch(name -> name.toLowerCase(Locale.ROOT).startsWith(folder));
    }

    private String text(String part) {
        return new String(parts.getOrDefault(part, new byte[0]), UTF_8);
    }

    /** The parts that hold text, in the ordinary dialect: POI does not read Strict Open XML and its ISO dates. */
    private InputStream repacked() throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                if (!NEEDLESS.test(part.getKey())) {
                    String xml = new String(part.getValue(), ISO_8859_1);
                    xml = STRICT_MAIN.matcher(xml).replaceAll("schemas.openxmlformats.org/$1/2006/$2");
                    zip.putNextEntry(new ZipEntry(part.getKey()));
                    zip.write(ISO_DATE.matcher(xml).replaceAll("$1str").getBytes(ISO_8859_1));
                }
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
