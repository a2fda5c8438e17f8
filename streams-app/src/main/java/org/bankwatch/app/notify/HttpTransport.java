package org.bankwatch.app.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.time.Duration;
import java.util.Base64;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Posts JSON to a webhook or a chat. It follows no redirect, which could carry a secret away. */
final class HttpTransport implements Transport {
  private static final Duration CONNECT_WITHIN = Duration.ofSeconds(5);
  private static final Duration ANSWER_WITHIN = Duration.ofSeconds(10);
  private static final long LONGEST_RETRY_AFTER_SECONDS = 300;

  private final URI target;
  private final boolean chat;
  private final @Nullable String authorization;
  private final HttpClient client;

  HttpTransport(DestinationUrl url, boolean chat, SSLContext tls) {
    url.allowOnly("severity", "name", "token");
    this.chat = chat;
    target = URI.create(url.scheme().replace("chat+", "") + "://" + url + url.pathAndQuery());
    if (!url.option("token").orElse("none").matches("[!-~]+")) {
      throw DestinationUrl.refusal("takes a token of printable ASCII characters, without spaces");
    }
    authorization =
        url.option("token")
            .map(token -> "Bearer " + token)
            .or(() -> url.user().map(user -> basic(user + ":" + url.password().orElse(""))))
            .orElse(null);
    client =
        HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_WITHIN)
            .sslContext(tls)
            .build();
  }

  private static String basic(String credentials) {
    return "Basic " + Base64.getEncoder().encodeToString(credentials.getBytes(UTF_8));
  }

  @Override
  public void send(Notification notification, String destination) throws DeliveryFailure {

    HttpRequest.Builder request =
        HttpRequest.newBuilder(target)
            .timeout(ANSWER_WITHIN)
            .header("Content-Type", "application/json")
            .header("User-Agent", "Bankwatch")
            .header("Idempotency-Key", notification.id())
            .POST(HttpRequest.BodyPublishers.ofByteArray(body(notification, destination)));
    if (authorization != null) {
      request.header("Authorization", authorization);
    }
    try {
      // The body is not read: it may never end, or repeat the URL.
      HttpResponse<InputStream> answer =
          client.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
      answer.body().close();
      requireAccepted(answer);
    } catch (IOException e) {
      throw DeliveryFailure.unavailable(explain(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw DeliveryFailure.unavailable("the monitor was stopping");
    }
  }

  @Override
  public void rehearse(Notification notification) {
    body(notification, "");
  }

  private byte[] body(Notification notification, String destination) {
    return Json.write(
        chat ? ChatPayload.of(notification) : WebhookPayload.of(notification, destination));
  }

  private static void requireAccepted(HttpResponse<?> answer) throws DeliveryFailure {
    int status = answer.statusCode();
    String problem = "it answered " + status;
    if (status == 401 || status == 403) {
      throw DeliveryFailure.unauthorised(problem + "; check the URL and its credentials");
    } else if (status == 408 || status == 429 || status >= 500) {
      throw answer
          .headers()
          .firstValue("Retry-After")
          .filter(it -> it.matches("[1-9]\\d{0,8}"))
          .map(it -> Duration.ofSeconds(Math.min(Long.parseLong(it), LONGEST_RETRY_AFTER_SECONDS)))
          .map(pause -> DeliveryFailure.unavailable(problem, pause))
          .orElseGet(() -> DeliveryFailure.unavailable(problem));
    } else if (status >= 300) {
      throw DeliveryFailure.refused(
          problem + (status < 400 ? ", a redirect, which is not followed" : ""));
    }
  }

  /** The client's own messages can quote what was sent or answered. */
  private static String explain(IOException failure) {
    if (failure instanceof HttpTimeoutException) {
      return "it did not answer in time";
    } else if (failure instanceof ConnectException) {
      boolean unknown = Text.causeOf(failure).contains("UnresolvedAddress");
      return unknown ? "its host name is not known" : "it cannot be connected to";
    }
    return failure instanceof SSLException
        ? "TLS failed: " + Text.causeOf(failure)
        : "the connection broke";
  }
}
