package vrubka.web.pages;

import java.util.List;
import java.util.Optional;

/**
 * What surrounds every page.
 *
 * @param root the path under which the server is published; empty at the top of a host
 * @param here the page's own address
 */
public record Frame(
        String title, String root, String here, List<Link> menu, Optional<Notice> notice, Optional<Banner> banner) {
    public Frame(String title, String root, String here, List<Link> menu, Optional<Notice> notice) {
        this(title, root, here, menu, notice, Optional.empty());
    }

    /** What stays above the page until it is seen to, and where to see to it. */
    public record Banner(String text, Link link) {}

    /** An item of the menu. */
    public record Link(String text, String address) {}

    /** What came of the last request. */
    public record Notice(String text, boolean trouble) {}
}
