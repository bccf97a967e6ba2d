package vrubka.web.lti.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class AddressesTest {
    @Test
    void aSiteIsFoundInTheAddressOfAnyOfItsPages() {
        Map.of(
                        " moodle.example.org ", "https://moodle.example.org",
                        "https://moodle.example.org/", "https://moodle.example.org",
                        "https://moodle.example.org/my/", "https://moodle.example.org",
                        "https://example.org/lms/course/view.php?id=7#top", "https://example.org/lms",
                        "https://example.org/lms/mod/lti/auth.php", "https://example.org/lms",
                        "https://example.org/course", "https://example.org/course",
                        "https://my", "https://my")
                .forEach((typed, site) -> assertThat(Platform.siteOf(typed)).isEqualTo(site));
    }

    @Test
    void plainHttpIsForThisComputerOnly() {
        for (String url :
                List.of("https://example.org", "http://localhost:8000/x", "http://127.0.0.1", "http://[::1]")) {
            assertThat(Urls.safe(url)).hasToString(url);
        }
        for (String url : List.of(
                "http://example.org",
                "http://localhost.example.org",
                "http://127.0.0.1.example.org",
                "//example.org",
                "")) {
            assertThatThrownBy(() -> Urls.safe(url)).as(url).isInstanceOf(LtiFailure.class);
        }
    }

    @Test
    void anOriginIsWrittenAsABrowserWritesIt() {
        assertThat(Urls.origin(URI.create("HTTPS://Moodle.Example.org:443/lms")))
                .isEqualTo("https://moodle.example.org");
        assertThatThrownBy(() -> Urls.at("https://example.org", "https://example.org:8443/x"))
                .hasMessageContaining("FOREIGN_ADDRESS");
    }

    @Test
    void aPlatformThatNeverAnswersIsGivenUpOn() throws IOException {
        try (var silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                var http = new PlatformHttp(Duration.ofMillis(200))) {
            URI url = URI.create("http://127.0.0.1:" + silent.getLocalPort());
            assertThatThrownBy(() -> http.send(PlatformHttp.get(url, "*/*"))).hasMessageContaining("UNREACHABLE");
        }
    }
}
