-- When the answers last changed. Unknown for a draft of the first schema.
ALTER TABLE drafts ADD COLUMN saved TEXT;

-- Texts that gave way when two pages changed one field.
ALTER TABLE drafts ADD COLUMN displaced TEXT;

-- What was last sent by a page that does not tell which fields it changed.
ALTER TABLE drafts ADD COLUMN old_page TEXT;
UPDATE drafts SET old_page = answers;

-- Each draft as it last stood while work was taken.
CREATE TABLE timely_drafts (
    student   TEXT PRIMARY KEY,
    answers   TEXT NOT NULL,
    saved     TEXT,
    collected INTEGER NOT NULL DEFAULT 0
);

-- When each student first opened the solutions.
CREATE TABLE solution_views (
    student TEXT PRIMARY KEY,
    opened  TEXT NOT NULL
);

-- Students who already have links were told that a draft does not count.
INSERT INTO settings SELECT 'drafts-count', 'false' WHERE EXISTS (SELECT 1 FROM links);

-- Only if the solutions were out already can a draft with no time have been written after them.
INSERT INTO settings SELECT 'released-untimed', value FROM settings WHERE name = 'released';
