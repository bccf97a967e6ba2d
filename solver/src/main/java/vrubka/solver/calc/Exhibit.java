package vrubka.solver.calc;

/** Typed results that a worked solution shows as a table or a plot rather than as a formula. */
public interface Exhibit {}
