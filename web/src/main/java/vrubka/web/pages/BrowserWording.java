package vrubka.web.pages;

import java.util.Collection;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Message;
import vrubka.solver.text.Placed;
import vrubka.solver.text.Text;

/** Where a use case's message advises a command or a flag, a page advises one of its own buttons. */
final class BrowserWording {
    /** A key here is the name of the message's own bundle, a dot, and its key there. The arguments are the same. */
    private static final Bundle MESSAGES = new Bundle("in-browser");

    private BrowserWording() {}

    static Text of(Text text) {
        if (text instanceof Placed placed) {
            return new Placed(placed.place(), of(placed.cause()));
        }
        if (!(text instanceof Message message) || message.bundle().isOwn()) {
            return text;
        }
        String key = message.bundle().name() + "." + message.key();
        var arguments =
                message.arguments().stream().map(BrowserWording::argument).toList();
        return MESSAGES.has(key)
                ? new Message(MESSAGES, key, arguments)
                : new Message(message.bundle(), message.key(), arguments);
    }

    private static Object argument(Object argument) {
        if (argument instanceof Collection<?> items) {
            return items.stream().map(BrowserWording::argument).toList();
        }
        return argument instanceof Text text ? of(text) : argument;
    }
}
