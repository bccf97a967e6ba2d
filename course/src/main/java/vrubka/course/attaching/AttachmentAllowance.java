package vrubka.course.attaching;

import java.util.List;
import java.util.Optional;
import vrubka.course.deal.Assignee;
import vrubka.course.io.InputFile;
import vrubka.course.store.Attachment;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.Text;

/**
 * How much more a student may attach to their variant.
 *
 * @param spent whether it is the removed files, which stay on the disk, that leave no more than this
 */
public record AttachmentAllowance(int files, long bytes, boolean spent) {
    public static final int FILE_MEGABYTES = 15;
    public static final int FILES = 20;
    public static final int MEGABYTES = 60;

    static final Bundle MESSAGES = new Bundle("attaching");

    /** With the removed ones. */
    private static final int FILES_EVER = 60;

    private static final int MEGABYTES_EVER = 150;

    public static AttachmentAllowance of(Assignee assignee, List<Attachment> all) {
        AttachmentAllowance now =
                left(all.stream().filter(one -> one.standsFor(assignee)).toList(), FILES, MEGABYTES);
        AttachmentAllowance ever =
                left(all.stream().filter(one -> one.isAbout(assignee)).toList(), FILES_EVER, MEGABYTES_EVER);
        return new AttachmentAllowance(
                Math.min(now.files, ever.files),
                Math.min(now.bytes, ever.bytes),
                ever.files < now.files || ever.bytes < now.bytes);
    }

    /** Why so much more does not fit, if it does not. */
    public Optional<Text> objection(int moreFiles, long moreBytes) {
        return moreFiles <= files && moreBytes <= bytes ? Optional.empty() : Optional.of(overflow());
    }

    /** What is said of anything that does not fit. */
    public Text overflow() {
        return spent
                ? MESSAGES.message("spent", FILES_EVER, MEGABYTES_EVER)
                : MESSAGES.message("full", FILES, MEGABYTES);
    }

    private static AttachmentAllowance left(List<Attachment> taken, int files, int megabytes) {
        return new AttachmentAllowance(
                files - taken.size(),
                (long) megabytes * InputFile.MEGABYTE
                        - taken.stream().mapToLong(Attachment::bytes).sum(),
                false);
    }
}
