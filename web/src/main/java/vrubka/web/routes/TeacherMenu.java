package vrubka.web.routes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import vrubka.web.pages.Frame;
import vrubka.web.served.ServedAssignment;

/** The items above the teacher's pages. */
final class TeacherMenu {
    private record Item(String key, String path) {}

    /** Under an assignment's own page. */
    private static final List<Item> ASSIGNMENT = List.of(
            new Item("menu.class", ""),
            new Item("terms", "/terms"),
            new Item("menu.print", "/print"),
            new Item("menu.upload", "/upload"),
            new Item("menu.marking", "/marking"),
            new Item("menu.export", "/export"));

    /** Under the first page of a course. */
    private static final List<Item> COURSE = List.of(
            new Item("menu.course", ""),
            new Item("menu.new", "/new"),
            new Item("menu.weights", "/course/weights"),
            new Item("menu.bank", "/bank"));

    /** Under the first page, for a course and a lone assignment alike. */
    private static final List<Item> FOLDER = List.of(
            new Item("menu.exercises", "/exercises"),
            new Item("menu.backup", "/backup"),
            new Item("menu.lti", MoodleRoutes.PATH));

    private TeacherMenu() {}

    static List<Frame.Link> of(Visit visit, String top, String home) {
        Optional<ServedAssignment> lone = visit.site().folder().lone();
        var menu = new ArrayList<Frame.Link>();
        if (lone.isPresent()) {
            boolean issued = lone.get().live().current().isPresent();
            menu.addAll(links(visit, issued ? ASSIGNMENT : ASSIGNMENT.subList(0, 1), top));
            menu.addAll(links(visit, FOLDER, top));
        } else if (visit.assignment().isPresent()) {
            menu.addAll(links(visit, COURSE.subList(0, 1), top));
            menu.addAll(links(visit, ASSIGNMENT, home));
            if (DefenceRoutes.homework(visit).isPresent()) {
                menu.addAll(links(visit, List.of(new Item("defence", DefenceRoutes.PATH)), home));
            }
        } else {
            menu.addAll(links(visit, COURSE, top));
            menu.addAll(links(visit, FOLDER, top));
        }
        if (visit.site().desktop().isPresent()) {
            menu.addAll(links(visit, List.of(new Item("menu.network", NetworkRoutes.PATH)), top));
        }
        return menu;
    }

    private static List<Frame.Link> links(Visit visit, List<Item> items, String base) {
        return items.stream()
                .map(item -> new Frame.Link(text(visit, item), base + item.path()))
                .toList();
    }

    private static String text(Visit visit, Item item) {
        return item.path().equals(MoodleRoutes.PATH)
                ? visit.words().plain(visit.site().lti().menuItem())
                : visit.words().say(item.key());
    }
}
