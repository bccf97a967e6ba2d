package vrubka.course.students;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import vrubka.course.deal.Redeal;
import vrubka.solver.text.InputException;

/**
 * What the teacher asks of a redeal.
 *
 * @param reason for the record; it may be empty
 * @param tasks by their numbers on the sheet or their types; none for all
 * @param deadline the student's own, in the zone given, or else the assignment's
 * @param round the one that the teacher was looking at, so that a form sent twice deals once
 */
public record RedealOrder(
        Redeal.Kind kind,
        String reason,
        List<String> tasks,
        Optional<LocalDateTime> deadline,
        Optional<ZoneId> zone,
        Optional<Integer> round) {
    private static final DateTimeFormatter DAY_FIRST =
            DateTimeFormatter.ofPattern("d.M.uuuu", Locale.ROOT).withResolverStyle(ResolverStyle.STRICT);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT);

    public RedealOrder {
        reason = StudentChanges.reason(reason);
        tasks = List.copyOf(tasks);
    }

    /**
     * A deadline as it is typed: {@code 28.12.2026 18:00} or {@code 2026-12-28T18:00}. A bare date is taken to its last minute.
     *
     * @throws InputException if it is neither
     */
    public static Optional<LocalDateTime> deadline(String typed) {
        if (typed.isBlank()) {
            return Optional.empty();
        }
        String[] parts = typed.strip().split(",?\\h+|T", 2);
        try {
            LocalDate day = parts[0].contains(".") ? LocalDate.parse(parts[0], DAY_FIRST) : LocalDate.parse(parts[0]);
            return Optional.of(parts.length == 1 ? day.atTime(23, 59) : day.atTime(LocalTime.parse(parts[1], TIME)));
        } catch (DateTimeParseException unread) {
            throw new InputException(StudentChanges.MESSAGES.message("deadline.bad", typed));
        }
    }
}
