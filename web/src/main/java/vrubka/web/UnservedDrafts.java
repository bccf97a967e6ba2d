package vrubka.web;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.course.io.FileFaults;
import vrubka.course.store.AssignmentFolder;
import vrubka.course.term.Course;
import vrubka.course.term.CourseFolder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.database.Database;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServerLock;

/** The drafts of a folder whose server was stopped before handing in closed, and has not been started since. */
public final class UnservedDrafts {
    private static final Bundle MESSAGES = new Bundle("web");

    private UnservedDrafts() {}

    /** Collects them in each assignment of a course. */
    public static List<Text> collect(CourseFolder course, Clock clock) {
        return course.subFolders().stream()
                .flatMap(assignment -> collect(assignment, clock).stream()
                        .<Text>map(news -> Course.about(CourseFolder.nameOf(assignment), news)))
                .toList();
    }

    /** Collects them as the server would, and gives what the teacher is to be told. A running server does it itself. */
    public static List<Text> collect(AssignmentFolder folder, Clock clock) {
        if (!folder.has(AssignmentFolder.DATABASE) || !folder.holdsAssignment()) {
            return List.of();
        }
        try {
            Optional<FileChannel> claim = ServerLock.takeIfFree(folder);
            if (claim.isEmpty()) {
                return List.of();
            }
            try (FileChannel lock = claim.get();
                    Database database = Database.open(folder.root().resolve(AssignmentFolder.DATABASE));
                    var served = new ServedAssignment(
                            folder, Optional.empty(), database, clock, links -> {}, trouble -> {})) {
                int collected = served.settle();
                var news = new ArrayList<>(served.savedWork().troubles());
                if (collected > 0) {
                    news.add(MESSAGES.message("collected", collected));
                }
                return news;
            } catch (IOException e) {
                throw FileFaults.writing(folder.root(), e);
            }
        } catch (InputException unusable) {
            return List.of(MESSAGES.message("uncollected.all", unusable.reason()));
        } catch (DatabaseUnusable unusable) {
            return List.of(MESSAGES.message("uncollected.all", unusable.reason()));
        }
    }
}
