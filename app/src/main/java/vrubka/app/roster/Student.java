package vrubka.app.roster;

/**
 * A person enrolled in an assignment. The id, label and seed key never change afterwards.
 *
 * @param id an ASCII folder name, unique and safe on Windows
 * @param label a unique name to show: namesakes differ
 * @param seedKey what the student's variants depend on
 */
public record Student(String id, String label, String seedKey, Person person) {}
