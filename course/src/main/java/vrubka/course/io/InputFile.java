package vrubka.course.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import vrubka.grader.reading.TextDecoder;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;
import vrubka.solver.text.Text;

/** The bytes of a file that a user gave, with the name by which to speak of it. */
public final class InputFile {
    public static final int MEGABYTE = 1 << 20;

    private static final Bundle MESSAGES = new Bundle("files");

    private final Text name;
    private final byte[] bytes;

    private InputFile(Text name, byte[] bytes) {
        this.name = name;
        this.bytes = bytes;
    }

    /**
     * Reads a file.
     *
     * @throws InputException if it cannot be read or is longer than the limit
     */
    public static InputFile of(Path file, int mostBytes) {
        Text name = language -> file.toString();
        if (Files.isDirectory(file)) {
            throw new InputException(MESSAGES.message("is-folder")).at(name);
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(name, in, mostBytes);
        } catch (IOException e) {
            throw FileFaults.reading(name, e);
        }
    }

    /** The same for a stream, such as standard input. */
    public static InputFile of(Text name, InputStream in, int mostBytes) {
        try {
            byte[] bytes = in.readNBytes(mostBytes + 1);
            if (bytes.length > mostBytes) {
                throw new InputException(MESSAGES.message("too-large", Math.round((double) mostBytes / MEGABYTE)))
                        .at(name);
            }
            return new InputFile(name, bytes);
        } catch (IOException e) {
            throw FileFaults.reading(name, e);
        }
    }

    public Text name() {
        return name;
    }

    /** The place of a line, counted from 1, for a message. */
    public Text line(int number) {
        return MESSAGES.message("line", name, number);
    }

    /** The text, whatever its encoding. */
    public String text() {
        return parse(TextDecoder::decode);
    }

    /** What the reader makes of the bytes; its refusal gets this file's name. */
    public <T> T parse(Function<byte[], T> reader) {
        try {
            return reader.apply(bytes);
        } catch (InputException e) {
            throw e.at(name);
        }
    }
}
