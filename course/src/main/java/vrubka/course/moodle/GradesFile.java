package vrubka.course.moodle;

import java.util.List;
import vrubka.solver.text.Text;

/**
 * A file of grades to upload to Moodle.
 *
 * @param csv to be saved as UTF-8
 * @param grades how many students have a grade in it from this assignment
 * @param warnings whom it leaves out, and what it replaces
 */
public record GradesFile(String csv, int grades, List<Text> warnings) {}
