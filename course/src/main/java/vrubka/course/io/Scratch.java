package vrubka.course.io;

import static java.nio.file.StandardOpenOption.DELETE_ON_CLOSE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Room for bytes that are to be read back: a temporary file, or memory when the temp folder is full or unusable. */
public final class Scratch {
    /** What is kept. It may be asked for twice, and must leave the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Scratch() {}

    /** The content, from its start. Closing the channel frees the room. */
    public static SeekableByteChannel holding(Content content) throws IOException {
        try {
            Path file = Files.createTempFile("vrubka", null);
            return filled(Files.newByteChannel(file, READ, WRITE, DELETE_ON_CLOSE), content);
        } catch (IOException | UncheckedIOException noRoom) {
            return filled(new SeekableInMemoryByteChannel(), content);
        }
    }

    private static SeekableByteChannel filled(SeekableByteChannel channel, Content content) throws IOException {
        try {
            var out = new BufferedOutputStream(Channels.newOutputStream(channel));
            content.writeTo(out);
            out.flush();
            return channel.position(0);
        } catch (IOException | RuntimeException failure) {
            channel.close();
            throw failure;
        }
    }
}
