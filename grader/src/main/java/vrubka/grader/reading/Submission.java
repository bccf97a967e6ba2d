package vrubka.grader.reading;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import vrubka.solver.text.Text;

/**
 * What one student handed in.
 *
 * @param answers by task id
 * @param warnings about how the file was read
 */
public record Submission(Optional<String> student, Map<String, Answers> answers, List<Text> warnings) {
    public Submission {
        answers = Collections.unmodifiableMap(new LinkedHashMap<>(answers));
        warnings = List.copyOf(warnings);
    }

    public Answers answersTo(String taskId) {
        return answers.getOrDefault(taskId, Answers.NONE);
    }
}
