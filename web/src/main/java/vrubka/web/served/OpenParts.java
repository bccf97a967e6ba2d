package vrubka.web.served;

import java.util.ArrayDeque;
import java.util.Deque;

/** What has been opened together, to be closed in the reverse order. */
public final class OpenParts implements AutoCloseable {
    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    public synchronized <T extends AutoCloseable> T add(T part) {
        open.push(part);
        return part;
    }

    @Override
    public synchronized void close() {
        while (!open.isEmpty()) {
            try {
                open.pop().close();
            } catch (Exception e) {
                // Everything acknowledged is already stored, and the other parts must still be closed.
            }
        }
    }
}
