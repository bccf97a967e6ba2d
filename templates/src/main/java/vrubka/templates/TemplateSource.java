package vrubka.templates;

import freemarker.cache.TemplateLoader;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/** Gives FreeMarker the texts in force, and nothing else. */
record TemplateSource(Templates templates) implements TemplateLoader {
    @Override
    public @Nullable Object findTemplateSource(String name) {
        return templates.text(name).isPresent() ? name : null;
    }

    @Override
    public Reader getReader(Object name, String encoding) {
        return new StringReader(templates.text((String) name).orElseThrow());
    }

    @Override
    public long getLastModified(Object name) {
        return 0;
    }

    @Override
    public void closeTemplateSource(Object name) {}
}
