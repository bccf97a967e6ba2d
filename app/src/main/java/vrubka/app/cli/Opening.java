package vrubka.app.cli;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Year;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import vrubka.app.desktop.CoursesFolder;
import vrubka.app.desktop.DesktopStart;
import vrubka.app.desktop.OperatingSystem;
import vrubka.app.desktop.UserFolders;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Language;
import vrubka.web.Server;
import vrubka.web.desktop.Adapter;
import vrubka.web.desktop.Desktop;
import vrubka.web.desktop.Tickets;

/** A start from the desktop: finds the course, serves it unless another window does, and opens the browser. */
final class Opening {
    private static final Bundle MESSAGES = new Bundle("window");

    private final Terminal terminal;
    private final Clock clock = Clock.system(ZoneId.systemDefault());
    private final UserFolders user = UserFolders.ofThisUser();

    Opening(Terminal terminal) {
        this.terminal = terminal;
    }

    int run(Optional<Path> named) {
        terminal.tell(MESSAGES.message("title"));
        Path folder = named.map(Opening::wholeCourse).orElseGet(this::fromShelf);
        terminal.tell(MESSAGES.message("folder", folder));
        try (var window = new DesktopStart(folder)) {
            Optional<Integer> other = window.findOther();
            if (other.isEmpty()) {
                return serve(folder, window);
            }
            terminal.tell(MESSAGES.message("running"));
            return browse(folder, "http://" + Desktop.LOOPBACK + ":" + other.get()) ? Main.DONE : Main.BAD_INPUT;
        }
    }

    private int serve(Path folder, DesktopStart window) {
        if (user.isUnsafeForDatabase(folder)) {
            terminal.warn(MESSAGES.message(
                    "synchronised",
                    CoursesFolder.in(user.home(), terminal.language()).root()));
        }
        Language language = terminal.askedLanguage().orElse(Language.RU);
        Server server = Server.startOnDesktop(folder, language, Adapter::ofThisComputer, clock, terminal::warn);
        Runtime.getRuntime().addShutdownHook(new Thread(server::close));
        terminal.print(new Bundle("serve").message("teacher", server.teacherUrl()));
        server.newSecret().ifPresent(secret -> terminal.print(MESSAGES.message("secret", secret)));
        window.announce(URI.create(server.url()).getPort());
        Desktop desktop = server.desktop().orElseThrow();
        desktop.trouble().ifPresent(terminal::warn);
        if (desktop.remembered().open() && desktop.trouble().isEmpty()) {
            terminal.print(MESSAGES.message("phones", desktop.address().origin()));
        }
        browse(folder, server.url());
        terminal.tell(MESSAGES.message("stop"));
        ClassArchive.orderIfWanted();
        return ServeCommand.untilStopped(server::close);
    }

    /** The ticket is shown only when no browser took it, and only on a screen: never where it could be logged. */
    private boolean browse(Path folder, String origin) {
        String url = origin + new Tickets(folder, clock).issue();
        if (OperatingSystem.current().browse(url)) {
            return true;
        }
        terminal.warn(MESSAGES.message("no-browser", Terminal.isWatched() ? url : origin + "/teacher"));
        return false;
    }

    /** An assignment of a course stands for the course, whose links the students hold. */
    private static Path wholeCourse(Path named) {
        Path folder = named.toAbsolutePath().normalize();
        Path parent = folder.getParent();
        return parent != null
                        && new AssignmentFolder(parent).holdsCourse()
                        && new AssignmentFolder(folder).holdsAssignment()
                ? parent
                : folder;
    }

    private Path fromShelf() {
        CoursesFolder shelf = CoursesFolder.find(user, terminal.language());
        if (!Files.exists(shelf.root()) && !shelf.root().startsWith(user.documents())) {
            terminal.tell(MESSAGES.message("beside-documents", shelf.root()));
        }
        List<Path> courses = shelf.courses();
        if (courses.size() > 1) {
            return ask(shelf, courses);
        }
        terminal.tell(MESSAGES.message("another", shelf.root()));
        String name =
                MESSAGES.message("first-course", Year.now(clock).toString()).in(terminal.language());
        return courses.isEmpty() ? shelf.vacant(name) : courses.get(0);
    }

    private Path ask(CoursesFolder shelf, List<Path> courses) {
        terminal.tell(MESSAGES.message("which", shelf.root()));
        for (int i = 0; i < courses.size(); i++) {
            terminal.tell(MESSAGES.message("course", i + 1, courses.get(i).getFileName()));
        }
        while (true) {
            String typed = terminal.readLine().filter(line -> !line.isEmpty()).orElse("1");
            int number = typed.matches("\\d{1,6}\\.?") ? Integer.parseInt(typed.replace(".", "")) : 0;
            if (number >= 1 && number <= courses.size()) {
                return courses.get(number - 1);
            }
            terminal.tell(MESSAGES.message("number", courses.size()));
        }
    }
}
