package vrubka.web.served;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Optional;
import java.util.function.Consumer;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;
import vrubka.web.database.DatabaseUnusable;
import vrubka.web.security.RandomTokens;

/** Work that is done every few seconds. It never throws, since an executor would not run it again. */
public final class Chore implements Runnable {
    private final Runnable work;
    private final Consumer<Text> log;

    /** The kind of fault that the last run ended in. */
    private Optional<String> told = Optional.empty();

    /** The log hears of a fault of ours once, for as long as it lasts. */
    public Chore(Runnable work, Consumer<Text> log) {
        this.work = work;
        this.log = log;
    }

    @Override
    public synchronized void run() {
        try {
            work.run();
            told = Optional.empty();
        } catch (InputException | DatabaseUnusable | Refusal notNow) {
            // It is tried again, and a request that depends on it reports the cause.
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError fault) {
            Optional<String> kind = Optional.of(fault.getClass().getName());
            if (!kind.equals(told)) {
                told = kind;
                log.accept(report(fault));
            }
        }
    }

    /** A fault of ours, with no link in it. */
    public static Text report(Throwable fault) {
        var trace = new StringWriter();
        fault.printStackTrace(new PrintWriter(trace));
        return new Bundle("serve").message("fault", RandomTokens.hidden(trace.toString()));
    }
}
