package vrubka.grader.reading;

import vrubka.solver.calc.Accuracy;
import vrubka.solver.calc.Question;
import vrubka.solver.expr.Unit;
import vrubka.solver.task.Value;

/** Questions to read answers against. */
final class Asked {
    static final Question VERDICT =
            new Question(Question.HOLDS, Question.Kind.VERDICT, Unit.ONE, Accuracy.EXACT, new Value.Flag(true));

    private Asked() {}

    static Question step(String key, Unit unit) {
        return new Question(key, Question.Kind.STEP, unit, Accuracy.EXACT, new Value.Amount(1));
    }

    static Reading read(String typed, Unit unit) {
        return AnswerReader.read(new Typed.Written(typed), step("x", unit));
    }
}
