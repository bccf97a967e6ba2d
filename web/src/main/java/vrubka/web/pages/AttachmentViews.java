package vrubka.web.pages;

import java.util.List;
import java.util.Optional;
import vrubka.course.attaching.AttachmentAllowance;
import vrubka.course.io.InputFile;
import vrubka.course.store.Attachment;
import vrubka.solver.text.InputException;
import vrubka.templates.typeset.Numerals;
import vrubka.web.served.ServedAssignment;
import vrubka.web.served.ServedVariant;

/** Shows a student's attachments, to them and to the teacher. */
public record AttachmentViews(ServedAssignment served, PageWords words, ServedVariant variant) {
    /**
     * The student's page.
     *
     * @param closed why nothing can be added or removed
     */
    public record Own(Frame frame, List<Item> items, Optional<String> closed, Limits limits) {}

    /** What is stated above the form, and what its script refuses before anything is sent. */
    public record Limits(String stated, long fileBytes, String tooLarge, int filesLeft, long bytesLeft, String full) {}

    /** The question before one is removed. */
    public record Removal(Frame frame, String back, Item item) {}

    /**
     * What the teacher sees.
     *
     * @param former those that were removed, or belong to an earlier variant
     * @param trouble why they cannot be listed
     */
    public record Listing(List<Item> items, List<Item> former, Optional<String> trouble) {}

    /** One file. */
    public record Item(int number, String name, boolean picture, String ending, String about, Optional<String> note) {}

    public Own own(Frame frame) {
        AttachmentAllowance room = served.attachments().room(variant);
        return new Own(
                frame,
                served.attachments().standing(variant).stream().map(this::item).toList(),
                served.handIns().closed(variant).map(refusal -> words.plain(refusal.reason())),
                new Limits(
                        words.say(
                                "attachments.limits",
                                AttachmentAllowance.FILE_MEGABYTES,
                                AttachmentAllowance.FILES,
                                AttachmentAllowance.MEGABYTES),
                        (long) AttachmentAllowance.FILE_MEGABYTES * InputFile.MEGABYTE,
                        words.say("attachments.too-large", AttachmentAllowance.FILE_MEGABYTES),
                        room.files(),
                        room.bytes(),
                        words.plain(room.overflow())));
    }

    public Listing listing() {
        try {
            List<Attachment> all = served.attachments().all(variant);
            return new Listing(items(all, true), items(all, false), Optional.empty());
        } catch (InputException damage) {
            return new Listing(List.of(), List.of(), Optional.of(words.plain(damage.reason())));
        }
    }

    /** How many are part of the student's work. A damaged index stops no page that only counts them. */
    public int count() {
        try {
            return served.attachments().standing(variant).size();
        } catch (InputException damage) {
            return 0;
        }
    }

    public Item item(Attachment attachment) {
        double megabytes = Math.max(1, Math.round(10.0 * attachment.bytes() / InputFile.MEGABYTE)) / 10.0;
        return new Item(
                attachment.number(),
                attachment.name(),
                attachment.kind().isPicture(),
                attachment.kind().ending(),
                words.say(
                        "attachments.about",
                        new Numerals(words.language()).rounded(megabytes, 3),
                        words.time(attachment.received())),
                note(attachment));
    }

    private List<Item> items(List<Attachment> all, boolean standing) {
        return all.stream()
                .filter(attachment -> attachment.standsFor(variant.assignee()) == standing)
                .map(this::item)
                .toList();
    }

    private Optional<String> note(Attachment attachment) {
        if (!attachment.isAbout(variant.assignee())) {
            return Optional.of(words.say("attachments.earlier"));
        }
        return attachment
                .removed()
                .map(time -> words.say("attachments.removed", words.time(time)))
                .or(() -> served.terms()
                        .of(variant)
                        .deadline()
                        .filter(attachment.received()::isAfter)
                        .map(missed -> words.say("attachments.late")));
    }
}
