-- The ids of the tasks that a check was spent on, parted by line breaks. NULL for a check of an earlier schema, which marked every task.
ALTER TABLE attempts ADD COLUMN tasks TEXT;
