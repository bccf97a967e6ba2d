package vrubka.web.desktop;

import java.net.Inet4Address;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;

/**
 * A network that this computer is in.
 *
 * @param host the computer's address there
 */
public record Adapter(String name, String host) {
    private static final Pattern VIRTUAL = Pattern.compile("(?i)vpn|virtual|vmware|hyper-v|wireguard|wintun|zerotier"
            + "|tailscale|hamachi|anyconnect|docker|^(u?tun|tap|wg|ppp|veth|vmnet|vbox|virbr|br-|lx[cd]br|zt)");

    /** Those that are connected, the likeliest first. */
    public static List<Adapter> ofThisComputer() {
        var found = new ArrayList<Adapter>();
        try {
            for (NetworkInterface network : NetworkInterface.networkInterfaces().toList()) {
                List<Adapter> own = network.inetAddresses()
                        .filter(address -> address instanceof Inet4Address)
                        .filter(address -> !address.isLoopbackAddress() && !address.isLinkLocalAddress())
                        .map(address -> new Adapter(
                                Objects.requireNonNullElse(network.getDisplayName(), network.getName()),
                                address.getHostAddress()))
                        .toList();
                if (!own.isEmpty() && network.isUp()) {
                    found.addAll(own);
                }
            }
        } catch (SocketException noMore) {
            // The page says so when there is none.
        }
        found.sort(Comparator.comparing(Adapter::isVirtual));
        return found;
    }

    /** Judged by its name: a VPN, or a network of virtual machines, which no phone is in. */
    public boolean isVirtual() {
        return VIRTUAL.matcher(name).find();
    }
}
