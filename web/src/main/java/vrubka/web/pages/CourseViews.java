package vrubka.web.pages;

import java.util.List;
import vrubka.web.served.ServedCourse;

/** Builds the teacher's pages about a course. */
public record CourseViews(ServedCourse course, Address address, PageWords words, String csrf) {
    /** The first page. */
    public record Home(Frame frame, String csrf, List<String> warnings, List<Tile> assignments) {}

    /** An assignment in brief. */
    public record Tile(String title, String address, List<String> facts) {}

    public Home home(Frame frame) {
        return new Home(
                frame,
                csrf,
                words.plain(course.troubles()),
                course.assignments().stream()
                        .flatMap(served -> served.live().current().stream()
                                .map(snapshot -> new Tile(
                                        snapshot.assignment().title(), address.teacherPath(served.name()), List.of())))
                        .toList());
    }
}
