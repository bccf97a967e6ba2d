package vrubka.course.cache;

/** What comes next in packed bytes. */
enum Tag {
    /** A string, a class or a record that has come before, by its number. */
    SEEN,
    STRING,
    CLASS,
    DOUBLE,
    INTEGER,
    BOOLEAN,
    ENUM,
    EMPTY,
    PRESENT,
    LIST,
    MAP,
    TIME,
    TYPE,
    TEXT,
    RECORD
}
