package vrubka.web.lti.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import javax.net.ssl.SSLException;

/** Asks a platform, within a time and a size, and follows no redirect. Every failure is an {@link LtiFailure}. */
public final class PlatformHttp implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOST_BYTES = 5 * 1024 * 1024;

    /** From this status on it is the whole site that is down, and not one request that has failed. */
    private static final int BAD_GATEWAY = 502;

    /** What it answered. */
    record Reply(URI from, int status, HttpHeaders headers, String body) {
        boolean isSuccess() {
            return status / 100 == 2;
        }

        Reply orRefused() {
            if (!isSuccess()) {
                throw new LtiFailure(
                        status >= BAD_GATEWAY ? LtiFailure.Cause.UNREACHABLE : LtiFailure.Cause.REFUSED, summary());
            }
            return this;
        }

        JsonNode json() {
            return object(orRefused().body()).orElseThrow(this::unreadable);
        }

        LtiFailure unreadable() {
            return new LtiFailure(LtiFailure.Cause.UNREADABLE, from.getPath());
        }

        String summary() {
            return "HTTP " + status + ", " + from.getPath().replaceFirst(".*/", "");
        }
    }

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .followRedirects(HttpClient.Redirect.NEVER)
            .build();
    private final Map<Thread, CompletableFuture<?>> inFlight = new ConcurrentHashMap<>();
    private final Duration patience;
    private volatile boolean closed;

    /** Waits so long for a whole reply. */
    public PlatformHttp(Duration patience) {
        this.patience = patience;
    }

    static Optional<JsonNode> object(String text) {
        try {
            return Optional.of(JSON.readTree(text)).filter(JsonNode::isObject);
        } catch (IOException notJson) {
            return Optional.empty();
        }
    }

    static HttpRequest.Builder get(URI url, String type) {
        return HttpRequest.newBuilder(url).header("Accept", type);
    }

    static HttpRequest.Builder post(URI url, String type, String body) {
        return HttpRequest.newBuilder(url).header("Content-Type", type).POST(HttpRequest.BodyPublishers.ofString(body));
    }

    /** Whether the text can stand in a header as a token. */
    static boolean isToken(String text) {
        return !text.isEmpty() && text.chars().allMatch(symbol -> symbol > ' ' && symbol <= '~');
    }

    Reply send(HttpRequest.Builder builder) {
        HttpRequest request = builder.build();
        String origin = Urls.origin(request.uri());
        var body = new ByteArrayOutputStream();
        var overflow = new CompletableFuture<Void>();
        CompletableFuture<HttpResponse<Void>> exchange = client.sendAsync(
                request,
                HttpResponse.BodyHandlers.ofByteArrayConsumer(piece -> piece.ifPresent(bytes -> {
                    if (body.size() + bytes.length > MOST_BYTES) {
                        overflow.complete(null);
                    } else {
                        body.writeBytes(bytes);
                    }
                })));
        inFlight.put(Thread.currentThread(), exchange);
        try {
            CompletableFuture.anyOf(exchange, overflow).get(closed ? 0 : patience.toMillis(), TimeUnit.MILLISECONDS);
            if (overflow.isDone()) {
                throw new LtiFailure(LtiFailure.Cause.TOO_LARGE, request.uri().getPath());
            }
            HttpResponse<Void> response = exchange.get();
            return new Reply(
                    request.uri(), response.statusCode(), response.headers(), body.toString(StandardCharsets.UTF_8));
        } catch (ExecutionException | TimeoutException | CancellationException failure) {
            boolean tls = failure.getCause() instanceof SSLException;
            throw new LtiFailure(tls ? LtiFailure.Cause.CERTIFICATE : LtiFailure.Cause.UNREACHABLE, origin);
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new LtiFailure(LtiFailure.Cause.UNREACHABLE, origin);
        } finally {
            exchange.cancel(true);
            inFlight.remove(Thread.currentThread());
        }
    }

    /** Gives up on what is being asked, so that a silent platform does not hold up a stop. */
    @Override
    public void close() {
        closed = true;
        inFlight.values().forEach(exchange -> exchange.cancel(true));
    }
}
