package vrubka.web.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.templates.typeset.Html;

/** What the pages about the teacher's own exercises show. */
public final class ExerciseViews {
    private ExerciseViews() {}

    /**
     * The list.
     *
     * @param elsewhere those that are only in an assignment, or were removed
     */
    public record Shelf(Frame frame, String csrf, List<Listed> kept, List<Listed> elsewhere, int megabytes) {}

    /** One line of it. */
    public record Listed(String name, String address, String note, boolean broken) {}

    /**
     * The text, with its errors or its trial beside it.
     *
     * @param base the version on the shelf that the text started from; blank for a new one
     * @param rival another text that saving would replace
     * @param earlier the addresses of its earlier versions, the oldest first
     */
    public record Editor(
            Frame frame,
            String csrf,
            String once,
            String top,
            String name,
            String text,
            String base,
            boolean saved,
            List<String> pictures,
            List<Flaw> errors,
            Optional<Html> trial,
            Optional<Rival> rival,
            List<Issued> issued,
            List<String> earlier,
            int megabytes) {}

    /** A namesake on the shelf. */
    public record Rival(String version, String text) {}

    /** An assignment that has an exercise of this name. */
    public record Issued(String title, String home, boolean differs) {}

    /** An error, with the line itself and a caret under the place. */
    public record Flaw(Optional<Integer> line, String cause, String excerpt) {
        /** From the errors as the command prints them. */
        public static List<Flaw> of(String printed, String fileName) {
            Pattern placed = Pattern.compile("(?s)" + Pattern.quote(fileName) + ":(\\d{1,7}):\\d+: ([^\n]*)\n?(.*)");
            var flaws = new ArrayList<Flaw>();
            for (String one : printed.split("\n(?! )", -1)) {
                Matcher found = placed.matcher(one);
                flaws.add(
                        found.matches()
                                ? new Flaw(
                                        Optional.of(Integer.parseInt(found.group(1))), found.group(2), found.group(3))
                                : new Flaw(Optional.empty(), one, ""));
            }
            return flaws;
        }
    }

    /** The text of an editor that has outlived its session. The token is there once the teacher has signed in again. */
    public record Kept(Frame frame, Optional<String> csrf, String once, String name, String text, String base) {}
}
