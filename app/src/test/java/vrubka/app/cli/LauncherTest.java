package vrubka.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The shell script, with stand-ins for Maven and Java that say how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path root;

    private Path clone;

    @BeforeEach
    void makeClone() throws IOException {
        clone = root.resolve("моя папка");
        Files.createDirectories(clone.resolve("app/src/main"));
        Files.writeString(clone.resolve("pom.xml"), "");
        Files.writeString(clone.resolve("app/pom.xml"), "");
        script(clone.resolve("vrubka"), Files.readString(Path.of("../vrubka")));
        script(root.resolve("bin/mvn"), "#!/bin/sh\necho noise; touch app/target/quick/vrubka.jar");
        script(root.resolve("bin/java"), "#!/bin/sh\nprintf '<%s>' \"$LC_ALL\" \"$@\"");
        Files.createSymbolicLink(root.resolve("link"), Path.of("моя папка/vrubka"));
    }

    @Test
    void buildsOnceAndAgainWhenASourceIsNewer() throws Exception {
        Run first = launch("C");
        assertThat(first.err()).contains("noise");
        assertThat(first.out())
                .doesNotContain("noise")
                .contains("<C.UTF-8>", "language=en")
                .endsWith("<два слова>");
        assertThat(launch("C").err()).isEmpty();

        Files.setLastModifiedTime(clone.resolve("app/target/quick/launcher/stamp"), FileTime.fromMillis(0));
        assertThat(launch("C").err()).contains("noise");
    }

    @Test
    void runsAJarBesideItInTheUsersLanguage() throws Exception {
        Path jar = Files.writeString(clone.resolve("vrubka.jar"), "").toRealPath();
        Run run = launch("ru_RU.CP1251");

        assertThat(run.err()).isEmpty();
        assertThat(run.out()).contains("<C.UTF-8>", "language=ru", "<" + jar + ">");
    }

    @Test
    void anOldJavaIsToldWithTheCure() throws Exception {
        Files.writeString(clone.resolve("vrubka.jar"), "");
        for (var version : Map.of("1.8.0_391", 8, "11.0.2", 11, "16", 16).entrySet()) {
            script(root.resolve("bin/java"), "#!/bin/sh\necho 'java version \"" + version.getKey() + "\" 2021' >&2");
            Run run = attempt("ru_RU.UTF-8", "./link", "list");
            assertThat(run.exit()).isOne();
            assertThat(run.err()).contains("Установлена Java " + version.getValue() + " ", "adoptium.net");
        }
    }

    @Test
    void aLauncherTakenOutOfItsZipAloneSaysToUnpackIt() throws Exception {
        Files.delete(clone.resolve("pom.xml"));
        assertThat(attempt("C", "./link").err()).contains("Unpack the whole zip");
    }

    /** A script's process has the script's name, so these stand for the programs that start the launcher. */
    @Test
    @EnabledOnOs(OS.LINUX)
    void onlyAFileManagerStartsTheDesktop() throws Exception {
        Files.writeString(clone.resolve("vrubka.jar"), "");
        Files.copy(Path.of("../vrubka.command"), clone.resolve("vrubka.command"));
        script(root.resolve("bin/gnome-terminal"), "#!/bin/sh\necho window; shift; \"$@\"");
        for (String parent : List.of("dolphin", "nightly")) {
            script(root.resolve(parent), "#!/bin/sh\nDISPLAY=none ./link \"$@\"; exit $?");
        }

        assertThat(attempt("C", "./dolphin").out()).startsWith("window").endsWith("vrubka.jar><open>");
        assertThat(attempt("C", "./dolphin", clone.toString()).out()).endsWith("<open><" + clone + ">");
        assertThat(attempt("C", "./nightly").out()).endsWith("vrubka.jar>");
    }

    /** The launcher goes on quietly without a class archive, so nothing else would show that this has broken. */
    @Test
    void theRehearsalForTheClassArchiveRunsToItsEnd() throws IOException {
        WarmUpRun.main(new String[] {root.resolve("rehearsal").toString()});
        assertThat(root.resolve("rehearsal/assignment/gradebook.xlsx")).isNotEmptyFile();
    }

    private Run launch(String locale) throws Exception {
        return attempt(locale, "./link", "два слова").done();
    }

    private Run attempt(String locale, String... command) throws Exception {
        var builder = new ProcessBuilder(command).directory(root.toFile());
        builder.environment().clear();
        builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("LANG", locale);
        Process process = builder.start();
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Run(process.waitFor(), out, err);
    }

    private static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.setPosixFilePermissions(Files.writeString(file, text), PosixFilePermissions.fromString("rwxr-xr-x"));
    }
}
