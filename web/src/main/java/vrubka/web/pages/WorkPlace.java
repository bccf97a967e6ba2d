package vrubka.web.pages;

import java.util.List;
import java.util.stream.IntStream;

/** One of the pages on which a student works. */
public sealed interface WorkPlace {
    /** Under the student's link. */
    String path();

    /** The numbers of the tasks that it is about, among so many. */
    default List<Integer> numbers(int tasks) {
        return IntStream.rangeClosed(1, tasks).boxed().toList();
    }

    /** The state of each task, and handing in. */
    record Overview() implements WorkPlace {
        @Override
        public String path() {
            return "";
        }
    }

    /** Every task's form, for a large screen. */
    record AllTasks() implements WorkPlace {
        @Override
        public String path() {
            return "/tasks";
        }
    }

    /** The form of one task. */
    record OneTask(int number) implements WorkPlace {
        @Override
        public String path() {
            return "/tasks/" + number;
        }

        @Override
        public List<Integer> numbers(int tasks) {
            return List.of(number);
        }
    }
}
