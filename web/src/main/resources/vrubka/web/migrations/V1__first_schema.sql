-- A migration that was released is never edited: a change is a new file, V2__….sql.
CREATE TABLE links (
    student TEXT PRIMARY KEY,
    token   TEXT NOT NULL UNIQUE
);

CREATE TABLE drafts (
    student TEXT PRIMARY KEY,
    answers TEXT NOT NULL
);

CREATE TABLE settings (
    name  TEXT PRIMARY KEY,
    value TEXT NOT NULL
);

CREATE TABLE attempts (
    id      INTEGER PRIMARY KEY,
    student TEXT NOT NULL,
    kind    TEXT NOT NULL CHECK (kind IN ('check', 'hand-in')),
    made    TEXT NOT NULL,
    answers BLOB NOT NULL
);

CREATE INDEX attempts_of_student ON attempts (student, kind);

CREATE TRIGGER attempts_never_change BEFORE UPDATE ON attempts
BEGIN
    SELECT RAISE(ABORT, 'attempts are only ever appended');
END;

CREATE TRIGGER attempts_never_vanish BEFORE DELETE ON attempts
BEGIN
    SELECT RAISE(ABORT, 'attempts are only ever appended');
END;
