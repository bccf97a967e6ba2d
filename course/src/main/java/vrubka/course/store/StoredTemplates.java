package vrubka.course.store;

import java.util.Map;

/** The content of {@code templates.json}: the teacher's own texts by their names. */
record StoredTemplates(int format, Map<String, String> files) {}
