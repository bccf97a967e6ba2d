package vrubka.web.pages;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import vrubka.solver.text.Bundle;
import vrubka.solver.text.InputException;

/**
 * Where students find the server.
 *
 * @param origin the scheme, host and port
 * @param root the path before the server's own; empty, or with a slash in front and none behind
 */
public record Address(String origin, String root) {
    private static final Pattern URL = Pattern.compile(
            "((?iu:https?://(?:[\\p{L}\\d._-]+|\\[[\\da-f:.]+]))(?::\\d{1,5})?)((?:/\\w[\\w.~-]*)*+)/*");
    private static final int LONGEST = 200;

    /**
     * As the teacher typed it.
     *
     * @throws InputException if it is not a plain http or https address
     */
    public static Address parse(String typed) {
        Matcher url = URL.matcher(typed.strip());
        if (typed.length() > LONGEST || !url.matches()) {
            throw new InputException(new Bundle("serve").message("base-url", typed));
        }
        return new Address(url.group(1).toLowerCase(Locale.ROOT), url.group(2));
    }

    /** For a server that listens on every interface, that of the local network. */
    public static Address of(InetSocketAddress socket) {
        InetAddress host = socket.getAddress().isAnyLocalAddress() ? ownAddress() : socket.getAddress();
        String name = host instanceof Inet4Address ? host.getHostAddress() : "[" + host.getHostAddress() + "]";
        return new Address("http://" + name + ":" + socket.getPort(), "");
    }

    public boolean isSecure() {
        return origin.startsWith("https:");
    }

    /** Whether links to it open on the server's own computer only. */
    public boolean isLocal() {
        return origin.startsWith("http://127.");
    }

    public String studentPath(String token) {
        return root + "/s/" + token;
    }

    public String teacherPath() {
        return root + "/teacher";
    }

    /** The page of an assignment: a course's by its name, or else the lone one. */
    public String teacherPath(Optional<String> assignment) {
        return teacherPath() + assignment.map(name -> "/a/" + segment(name)).orElse("");
    }

    /** A name in any alphabet as one part of an address. */
    public static String segment(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    public String studentLink(String token) {
        return origin + studentPath(token);
    }

    private static InetAddress ownAddress() {
        try {
            return NetworkInterface.networkInterfaces()
                    .sorted(Comparator.comparingInt(NetworkInterface::getIndex))
                    .flatMap(NetworkInterface::inetAddresses)
                    .filter(address -> address instanceof Inet4Address)
                    .filter(address -> !address.isLoopbackAddress() && !address.isLinkLocalAddress())
                    .findFirst()
                    .orElseGet(InetAddress::getLoopbackAddress);
        } catch (SocketException noNetwork) {
            return InetAddress.getLoopbackAddress();
        }
    }
}
