package vrubka.course.grading;

import java.util.List;
import vrubka.course.inbox.Remark;
import vrubka.course.store.Received;
import vrubka.grader.marking.WorkMark;

/**
 * A line in the list of a student's hand-ins.
 *
 * @param mark what would count if the teacher chose it: its answers, and older ones for the tasks that it leaves blank
 * @param countsFor the numbers, from 1, of the tasks whose answers are taken from it now
 * @param chosen whether the teacher has chosen it
 */
public record ScoredHandIn(
        Received receipt, List<Remark> remarks, WorkMark mark, List<Integer> countsFor, boolean chosen) {}
