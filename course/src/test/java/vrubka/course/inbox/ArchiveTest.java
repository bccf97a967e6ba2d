package vrubka.course.inbox;

import static org.assertj.core.api.Assertions.assertThat;
import static vrubka.course.inbox.Classroom.answers;
import static vrubka.course.inbox.Classroom.zip;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchiveTest {
    private static final byte[] WORK = answers("", "'a0':{'x':1}");

    private Classroom room;

    @BeforeEach
    void open(@TempDir Path folder) {
        room = new Classroom(folder);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Пётр Ёлкин_12_assignsubmission_file/",
        "IBM866, Пётр Ёлкин_12_assignsubmission_file_/",
        "IBM866, Ёлкин Пётр Ильич_12_assignsubmission_file_",
        "UTF-8, ПГС-31-Пётр Ёлкин_12_assignsubmission_file\\"
    })
    void readsMoodlesZipInEveryForm(String charset, String prefix) throws IOException {
        room.put(
                "m.zip",
                zip(
                        Charset.forName(charset),
                        Map.of(prefix + "answers.json", WORK, prefix + "sheet.pdf", new byte[1])));
        assertThat(room.outcome())
                .containsExactly("elkin-petr-ilich < m.zip/" + prefix.replace('\\', '/') + "answers.json");
        assertThat(room.notes()).isEmpty();
    }

    @Test
    void opensAStudentsZipButNoDeeper() throws IOException {
        byte[] own = zip(Map.of("a.json", WORK, "deep.zip", zip(Map.of("b.json", WORK))));
        room.put("m.zip", zip(Map.of("Пётр Ёлкин_1_assignsubmission_file_w.zip", own)));
        String inner = "m.zip/Пётр Ёлкин_1_assignsubmission_file_w.zip/";
        assertThat(room.outcome())
                .containsExactly(
                        "elkin-petr-ilich < " + inner + "a.json",
                        inner + "deep.zip ! elkin-petr-ilich: the zip is nested too deep: unpack it");
    }

    @Test
    void pathsAreOnlyText() throws IOException {
        Path file = room.put("in/m.zip", zip(Map.of("../a.json", WORK, "x".repeat(600), WORK)));
        assertThat(room.outcome()).hasSize(2).startsWith("elkin-petr-ilich < in/m.zip/../a.json");
        assertThat(room.outcome().get(1)).contains("longer than 512");
        try (Stream<Path> files = Files.walk(room.folder())) {
            assertThat(files.filter(Files::isRegularFile)).containsExactly(file);
        }
    }

    @Test
    void aBadZipIsListedAndStopsNothing() throws IOException {
        room.put("cut.zip", Arrays.copyOf(zip(Map.of("a.json", WORK)), 50));
        room.put("empty.zip", zip(Map.of()));
        room.put("sum.zip", withDirectoryField(16, 1));
        room.put("vast.zip", withDirectoryField(24, Integer.MAX_VALUE));
        room.put("work.json", WORK);
        assertThat(room.outcome())
                .containsExactly(
                        "elkin-petr-ilich < work.json",
                        "cut.zip ! nobody: the zip is damaged or was not downloaded whole",
                        "empty.zip ! nobody: the zip holds no files",
                        "sum.zip/a.json ! nobody: the zip is damaged or was not downloaded whole",
                        "vast.zip ! nobody: the zip unpacks to more than 1024 MB and was not read");
    }

    @Test
    void aZipPastALimitIsRefusedWhole() throws IOException {
        room.put("many.zip", zip(copies(Archive.MAX_ENTRIES + 1, new byte[0])));
        room.put("text.zip", zip(copies(65, new byte[1 << 20])));
        assertThat(room.outcome())
                .containsExactly(
                        "many.zip ! nobody: the zip has more than 10000 entries and was not read",
                        "text.zip ! nobody: the answer files in the zip take more than 64 MB; it was not read");
    }

    private static Map<String, byte[]> copies(int count, byte[] bytes) {
        return IntStream.range(0, count).boxed().collect(Collectors.toMap(n -> n + ".json", n -> bytes));
    }

    /** A zip whose central directory tells a lie at this offset. */
    private static byte[] withDirectoryField(int offset, int value) throws IOException {
        byte[] bytes = zip(Map.of("a.json", WORK));
        int directory = new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(directory + offset, value);
        return bytes;
    }
}
