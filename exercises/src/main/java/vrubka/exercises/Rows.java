package vrubka.exercises;

import vrubka.exercises.formula.DataTable;
import vrubka.exercises.formula.Variable;
import vrubka.exercises.source.Typo;
import vrubka.solver.expr.Unit;

/** Names a row of a table, whether it is given or chosen. */
final class Rows {
    private Rows() {}

    static Variable define(FileSoFar draft, Head head, Variable.Role role, DataTable table, String meaning) {
        DataTable.Column first = table.first();
        if (head.unit() != Unit.ONE && !head.unit().code().equals(first.unit().code())) {
            throw new Typo(head.at(), "table.row-unit", head.name());
        }
        // «d» of a table of bolts is a symbol in formulas; «сталь» is a word.
        boolean symbol = first.numeric() && !head.name().matches("\\p{L}{4,}.*");
        if (symbol) {
            draft.lexicon.key(head.name(), meaning);
        } else {
            draft.lexicon.key(head.name(), "", meaning.isEmpty() ? head.name() : meaning);
        }
        return draft.names.defineRow(head.name(), head.at(), role, table);
    }
}
