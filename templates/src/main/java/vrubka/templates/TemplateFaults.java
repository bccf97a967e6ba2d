package vrubka.templates;

import freemarker.core.InvalidReferenceException;
import freemarker.core.ParseException;
import freemarker.template.MalformedTemplateNameException;
import freemarker.template.TemplateException;
import freemarker.template.TemplateNotFoundException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** Puts a template's failure into words. It is the teacher's to mend if they gave templates, and otherwise ours. */
record TemplateFaults(Templates templates) {
    private static final Bundle MESSAGES = new Bundle("templates");

    RuntimeException of(String name, Throwable fault) {
        if (templates.own().isEmpty()) {
            return new IllegalStateException("Template " + name + " failed: " + fault.getMessage(), fault);
        }
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (cause instanceof InputException inner) {
                return inner;
            }
            if (cause instanceof ParseException syntax) {
                return at(
                        syntax.getTemplateName(),
                        syntax.getLineNumber(),
                        MESSAGES.message("syntax", brief(syntax.getEditorMessage())));
            }
        }
        if (fault instanceof TemplateException failure && failure.getLineNumber() != null) {
            return at(failure.getTemplateSourceName(), failure.getLineNumber(), cause(failure));
        }
        return new InputException(
                        fault instanceof StackOverflowError
                                ? MESSAGES.message("endless")
                                : MESSAGES.message("failed", brief(fault.getMessage())))
                .at(file(name));
    }

    RuntimeException unprintable(String name, Throwable fault) {
        return templates.own().isEmpty()
                ? of(name, fault)
                : new InputException(MESSAGES.message("unprintable")).at(file(name));
    }

    private static Text cause(TemplateException failure) {
        if (failure instanceof InvalidReferenceException && failure.getBlamedExpressionString() != null) {
            return MESSAGES.message("no-value", failure.getBlamedExpressionString());
        }
        if (failure.getCause() instanceof TemplateNotFoundException missing) {
            return MESSAGES.message("no-file", missing.getTemplateName());
        }
        if (failure.getCause() instanceof MalformedTemplateNameException malformed) {
            return MESSAGES.message("no-file", malformed.getTemplateName());
        }
        return MESSAGES.message("failed", brief(failure.getMessageWithoutStackTop()));
    }

    private InputException at(@Nullable String name, int line, Text cause) {
        return new InputException(cause).at(MESSAGES.message("line", file(Objects.toString(name, "")), line));
    }

    private Text file(String name) {
        return MESSAGES.message(templates.own().containsKey(name) ? "own" : "built-in", name, templates.origin());
    }

    /** FreeMarker's own words, without the tips for programmers that follow them. */
    private static String brief(@Nullable String message) {
        return Objects.toString(message, "")
                .replaceFirst("(?s)\\s*(----|Was expecting one of|This usually because).*", "")
                .replaceAll("\\s+", " ");
    }
}
