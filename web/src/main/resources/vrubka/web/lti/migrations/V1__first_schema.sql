-- Times are seconds since 1970.

CREATE TABLE tool (signing_key TEXT NOT NULL);

CREATE TABLE platforms (
    id TEXT PRIMARY KEY,
    issuer TEXT NOT NULL,
    client_id TEXT NOT NULL,
    deployment_id TEXT NOT NULL,
    auth_url TEXT NOT NULL,
    token_url TEXT NOT NULL,
    keys_url TEXT NOT NULL
);

CREATE TABLE invitations (
    token TEXT PRIMARY KEY,
    origin TEXT NOT NULL,
    expires INTEGER NOT NULL
);

CREATE TABLE logins (
    number INTEGER PRIMARY KEY,
    state TEXT NOT NULL UNIQUE,
    nonce TEXT NOT NULL,
    platform TEXT NOT NULL REFERENCES platforms ON DELETE CASCADE,
    expires INTEGER NOT NULL
);

-- Numbers stand in the teacher's forms, so none is ever used twice.
CREATE TABLE courses (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    platform TEXT NOT NULL REFERENCES platforms ON DELETE CASCADE,
    moodle_id TEXT NOT NULL,
    title TEXT NOT NULL,
    roster_url TEXT,
    UNIQUE (platform, moodle_id)
);

-- A course is tied to the folder while any of its instructors is.
CREATE TABLE instructors (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    moodle_id TEXT NOT NULL,
    name TEXT NOT NULL,
    code TEXT NOT NULL,
    tied INTEGER NOT NULL DEFAULT 0,
    UNIQUE (course, moodle_id)
);

CREATE TABLE learners (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    platform TEXT NOT NULL REFERENCES platforms ON DELETE CASCADE,
    moodle_id TEXT NOT NULL,
    name TEXT NOT NULL,
    email TEXT,
    username TEXT,
    id_number TEXT,
    student TEXT,
    ground TEXT,
    entered INTEGER NOT NULL DEFAULT 0,
    UNIQUE (platform, moodle_id),
    UNIQUE (platform, student)
);

CREATE TABLE members (
    course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    learner INTEGER NOT NULL REFERENCES learners ON DELETE CASCADE,
    PRIMARY KEY (course, learner)
);

-- "picked" is the assignment's key as Moodle last gave it; "assignment" is that, or the teacher's later choice.
CREATE TABLE activities (
    number INTEGER PRIMARY KEY AUTOINCREMENT,
    course INTEGER NOT NULL REFERENCES courses ON DELETE CASCADE,
    moodle_id TEXT NOT NULL,
    title TEXT NOT NULL,
    picked TEXT,
    assignment TEXT,
    line_item TEXT,
    UNIQUE (course, moodle_id)
);

-- What each cell of Moodle's gradebook is to hold (NULL for no grade). It has been sent once "due" is NULL.
CREATE TABLE scores (
    activity INTEGER NOT NULL REFERENCES activities ON DELETE CASCADE,
    learner INTEGER NOT NULL REFERENCES learners ON DELETE CASCADE,
    score REAL,
    due INTEGER,
    stamp INTEGER NOT NULL DEFAULT 0,
    failures INTEGER NOT NULL DEFAULT 0,
    cause TEXT,
    detail TEXT,
    PRIMARY KEY (activity, learner)
);
