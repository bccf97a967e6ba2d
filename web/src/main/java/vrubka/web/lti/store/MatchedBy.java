package vrubka.web.lti.store;

/** Why a Moodle user is taken for a student. The word of each is stored. */
public enum MatchedBy {
    USERNAME,
    EMAIL,
    ID_NUMBER,
    NAME,
    /** The student was enrolled as this very user. */
    ROSTER,
    /** With no student, the teacher has said that the user is nobody of the class. */
    TEACHER
}
