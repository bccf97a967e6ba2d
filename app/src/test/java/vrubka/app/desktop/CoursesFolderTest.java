package vrubka.app.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import vrubka.solver.text.Language;

class CoursesFolderTest {
    @TempDir
    Path home;

    @ParameterizedTest
    @CsvSource({
        "Документы, Документы/Курсы Врубки",
        "OneDriver/Documents, OneDriver/Documents/Курсы Врубки",
        "OneDrive/Документы, Курсы Врубки",
        "OneDrive - Университет/Documents, Курсы Врубки",
        "YandexDisk/Документы, Курсы Врубки"
    })
    void aNewShelfIsAmongTheDocumentsUnlessACloudHasThem(String documents, String expected) {
        assertThat(CoursesFolder.find(new UserFolders(home, home.resolve(documents)), Language.RU)
                        .root())
                .isEqualTo(home.resolve(expected));
    }

    @Test
    void theRegistrysNameOfTheDocumentsIsReadInBothForms() {
        // %U%\Док in UTF-16, broken over two lines.
        String expandable =
                "\"Personal\"=hex(2):25,00,55,00,25,00,5c,00,\\\r\n  14,04,3e,04,3a,04,00,00\r\n\"Recent\"=\"a\"";
        assertThat(WindowsDocuments.in(expandable, name -> "C:\\Users\\" + name))
                .contains("C:\\Users\\U\\Док");
        assertThat(WindowsDocuments.in("\"Personal\"=\"D:\\\\Мои документы\"\r\n", name -> name))
                .contains("D:\\Мои документы");
    }

    @Test
    void coursesAreFoundAfterTheLanguageHasChangedAndACloudHasTakenThem() throws IOException {
        Path documents = home.resolve("OneDrive/Документы");
        Path course = Files.createDirectories(documents.resolve("Курсы Врубки/Осень"));
        Files.createDirectories(home.resolve("Vrubka courses"));
        var user = new UserFolders(home, documents);

        assertThat(CoursesFolder.find(user, Language.EN).courses()).containsExactly(course);
        assertThat(user.isUnsafeForDatabase(course)).isTrue();
    }

    @Test
    void theCourseLastOpenedIsFirstAndOtherFoldersAreLeftAlone() throws IOException {
        var shelf = new CoursesFolder(home);
        Files.writeString(Files.createDirectory(home.resolve("Курс")).resolve("лекция.doc"), "");
        Path spring = Files.createDirectory(home.resolve("Весна"));
        Path autumn = home.resolve("Осень");
        try (var window = new DesktopStart(autumn)) {
            assertThat(window.findOther()).isEmpty();
        }

        assertThat(shelf.courses()).containsExactly(autumn, spring);
        assertThat(shelf.vacant("Курс")).isEqualTo(home.resolve("Курс (2)"));
    }
}
