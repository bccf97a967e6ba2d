package vrubka.solver.task;

import java.util.Optional;
import vrubka.solver.text.Text;

/**
 * The place of a task in the practicum's tables of variants.
 *
 * @param note how a row that could not be solved as printed was mended
 */
public record PrintedRow(String table, int row, Optional<Text> note) {}
