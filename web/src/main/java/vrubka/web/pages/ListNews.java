package vrubka.web.pages;

import java.util.ArrayList;
import java.util.List;
import vrubka.course.roster.LikelyRename;
import vrubka.solver.text.Text;

/**
 * What came of a class list that has just been given.
 *
 * @param read whom it holds
 */
public record ListNews(List<String> warnings, List<String> read, List<Rename> renames) {
    public static final ListNews NONE = new ListNews(List.of(), List.of(), List.of());

    /** A listed name that may be an enrolled student's. */
    public record Rename(String enrolled, String listed) {}

    public static ListNews of(List<Text> news, List<Text> read, PageWords words) {
        var warnings = new ArrayList<String>();
        var renames = new ArrayList<Rename>();
        for (Text text : news) {
            if (text instanceof LikelyRename doubt) {
                renames.add(new Rename(doubt.enrolled().label(), doubt.listed().name()));
            } else {
                warnings.add(words.plain(text));
            }
        }
        return new ListNews(warnings, words.plain(read), renames);
    }
}
