package vrubka.app.web;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.function.Consumer;
import vrubka.app.io.FileFaults;
import vrubka.app.store.AssignmentFolder;
import vrubka.app.web.classroom.Edition;
import vrubka.app.web.database.Links;
import vrubka.app.web.pages.Address;
import vrubka.app.web.pages.LinkList;
import vrubka.app.web.pages.Pages;
import vrubka.solver.text.Text;

/** Keeps the links in the teacher's folder up to date. */
record LinkFiles(AssignmentFolder folder, Address address, Pages pages, Consumer<Text> log) {
    synchronized void write(Edition edition, Links links) {
        var list = new LinkList(edition, links, address);
        replace(Server.LINKS, list.csv());
        replace(Server.CARDS, list.cards(pages).getBytes(StandardCharsets.UTF_8));
    }

    /** A file left open in Excel must not stop a class: the teacher's page has the same links. */
    private void replace(String path, byte[] content) {
        Path file = folder.root().resolve(path);
        try {
            if (Files.isRegularFile(file) && Arrays.equals(Files.readAllBytes(file), content)) {
                return;
            }
            Files.createDirectories(file.getParent());
            Path draft = Files.write(folder.workFile("links.new"), content);
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            log.accept(FileFaults.writing(file, e).reason());
        }
    }
}
