/**
 * Tasks, solutions and marks as the JSON that the commands and the API exchange.
 * Its keys are released.
 */
package vrubka.course.tasks;
