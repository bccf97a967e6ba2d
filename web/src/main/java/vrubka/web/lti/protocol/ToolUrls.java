package vrubka.web.lti.protocol;

/**
 * Our addresses that a platform is told.
 *
 * @param base the server's published address, with no slash at the end
 */
public record ToolUrls(String base) {
    public static final String LOGIN = "/lti/login";
    public static final String LAUNCH = "/lti/launch";
    public static final String KEYS = "/lti/keys";
    public static final String REGISTER = "/lti/register/";

    public String login() {
        return base + LOGIN;
    }

    public String launch() {
        return base + LAUNCH;
    }

    public String keys() {
        return base + KEYS;
    }

    public String registration(String invitation) {
        return base + REGISTER + invitation;
    }
}
