package vrubka.course.roster;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Every way in which a list may give an enrolled student, whose name an earlier release may have stored misread. */
final class EnrolledNames {
    private static final Charset WINDOWS = Charset.forName("windows-1251");

    /** The one byte that Windows-1251 has no letter for. */
    private static final byte UNDEFINED = (byte) 0x98;

    private EnrolledNames() {}

    /** The name itself comes first. */
    static List<Identity> of(Student student) {
        return student.names().stream()
                .map(student.person()::withName)
                .flatMap(person -> Stream.concat(Stream.of(person), ungarbled(person)))
                .flatMap(person -> Stream.of(person, withoutNotes(person)))
                .distinct()
                .map(Identity::of)
                .toList();
    }

    private static Person withoutNotes(Person person) {
        WrittenName written = WrittenName.of(person.name());
        return person.withName(written.bare()).orInGroup(written.group());
    }

    /** As if the list had been taken for Windows-1251 by mistake. */
    private static Stream<Person> ungarbled(Person person) {
        return Stream.of("x-MacCyrillic", "windows-1252")
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .map(charset -> new Person(
                        reread(person.name(), charset),
                        person.group().map(group -> reread(group, charset)),
                        person.email(),
                        person.username(),
                        person.idNumber(),
                        Optional.empty()))
                .filter(reread -> NameForms.holdsFull(reread.name()) && !NameForms.isGarbled(reread.name()));
    }

    private static String reread(String text, Charset charset) {
        byte[] bytes = text.getBytes(WINDOWS);
        for (int at = text.indexOf(0xFFFD); at >= 0 && at < bytes.length; at = text.indexOf(0xFFFD, at + 1)) {
            bytes[at] = UNDEFINED;
        }
        return new String(bytes, charset);
    }
}
