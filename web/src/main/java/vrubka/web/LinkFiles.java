package vrubka.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import vrubka.course.io.FileFaults;
import vrubka.course.store.AssignmentFolder;
import vrubka.solver.text.Text;
import vrubka.web.pages.Address;
import vrubka.web.pages.LinkList;
import vrubka.web.pages.Pages;
import vrubka.web.served.ClassLinks;
import vrubka.web.served.ServedFolder;

/** Keeps the links in the teacher's folder up to date. */
final class LinkFiles {
    private final AssignmentFolder folder;
    private final Supplier<Address> address;
    private final Pages pages;
    private final Consumer<Text> log;

    /** The contents, by path, of the files that could not be replaced. */
    private final Map<Path, byte[]> waiting = new HashMap<>();

    LinkFiles(AssignmentFolder folder, Supplier<Address> address, Pages pages, Consumer<Text> log) {
        this.folder = folder;
        this.address = address;
        this.pages = pages;
        this.log = log;
    }

    /** An assignment of a course has such files only if it had them before it was taken in. */
    synchronized void write(ClassLinks links) {
        if (!links.folder().equals(folder.root())
                && !Files.exists(links.folder().resolve(Server.LINKS))) {
            return;
        }
        var list = new LinkList(links, address.get());
        replace(links.folder().resolve(Server.LINKS), list.csv()).ifPresent(log);
        replace(links.folder().resolve(Server.CARDS), list.cards(pages).getBytes(StandardCharsets.UTF_8))
                .ifPresent(log);
    }

    /** For a new address. */
    void rewrite(ServedFolder served) {
        served.course().ifPresent(course -> write(course.links()));
        served.assignments()
                .forEach(assignment -> assignment
                        .live()
                        .current()
                        .ifPresent(
                                snapshot -> write(ClassLinks.of(assignment.folder(), snapshot, assignment.links()))));
    }

    /** Tries again, and says nothing: the teacher was told the first time. */
    synchronized void catchUp() {
        Map.copyOf(waiting).forEach(this::replace);
    }

    /** Gives the cause of a failure. A file left open in Excel must not stop a class: the teacher's page has the same links. */
    private Optional<Text> replace(Path file, byte[] content) {
        try {
            if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), content)) {
                Files.createDirectories(file.getParent());
                Path draft = Files.write(folder.workFile("links.new"), content);
                Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
            }
            waiting.remove(file);
            return Optional.empty();
        } catch (IOException e) {
            waiting.put(file, content);
            return Optional.of(FileFaults.writing(file, e).reason());
        }
    }
}
