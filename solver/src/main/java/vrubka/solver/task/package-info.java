/**
 * A task's data, with the edition of the norm and the revision of the method that it was set under.
 * This is all that must be stored to solve the task again.
 */
package vrubka.solver.task;
