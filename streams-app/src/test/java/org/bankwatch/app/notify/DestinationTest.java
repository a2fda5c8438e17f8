package org.bankwatch.app.notify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.mail.Session;
import jakarta.mail.internet.MimeMessage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Severity;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.subethamail.smtp.auth.EasyAuthenticationHandlerFactory;
import org.subethamail.smtp.auth.LoginFailedException;
import org.subethamail.smtp.server.SMTPServer;

/** Each kind of destination against a real server on loopback. */
class DestinationTest {
  private static final String SECRET = "s3cr3t";
  private static final String NAME = "Öst & <!channel> @all [x](http://x) \"Bank\"";
  private static final Instant NOW = Instant.parse("2024-03-05T15:00:00Z");
  private static final PagedAlert ALERT =
      new PagedAlert(
          new PagedAlert.AlertLabels(
              Situations.BANK_ALERT, "us", "A", "fall", Severity.CRITICAL, false),
          NAME,
          "It fell 40%.",
          "Failure is likely.",
          "http://page/#/bank?symbol=A",
          true,
          NOW,
          null);
  private static final Notification CRASH = Notification.of(List.of(ALERT), "http://page/", NOW);

  private static SSLContext serverTls;
  private static Path certificate;
  private final List<byte[]> mails = new CopyOnWriteArrayList<>();

  @BeforeAll
  static void makeCertificate(@TempDir Path folder) throws Exception {
    Path file = folder.resolve("keys.p12");
    ProcessBuilder keytool =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
            "-keystore",
            file.toString());
    String arguments =
        "-genkeypair -alias mail -keyalg EC -dname CN=mail -ext san=ip:127.0.0.1 -storepass "
            + SECRET;
    keytool.command().addAll(List.of(arguments.split(" ")));
    assertThat(keytool.start().waitFor()).isZero();
    KeyStore keys = KeyStore.getInstance(file.toFile(), SECRET.toCharArray());
    KeyManagerFactory managers =
        KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
    managers.init(keys, SECRET.toCharArray());
    serverTls = SSLContext.getInstance("TLS");
    serverTls.init(managers.getKeyManagers(), null, null);
    String pem = Base64.getMimeEncoder().encodeToString(keys.getCertificate("mail").getEncoded());
    certificate =
        Files.writeString(
            folder.resolve("ca.pem"),
            "-----BEGIN CERTIFICATE-----\n" + pem + "\n-----END CERTIFICATE-----\n");
  }

  private static Destination destination(String url) throws IOException {
    return Destination.parse(List.of(url), Map.of("BANKWATCH_SMTP_PASSWORD", SECRET), certificate)
        .get(0);
  }

  private static void send(String url) throws IOException, DeliveryFailure {
    destination(url).transport().send(CRASH, "desk");
  }

  @Test
  void aWebhookGetsAlertmanagersFormat() throws Exception {
    try (WebhookReceiver receiver = new WebhookReceiver()) {
      send("http://" + receiver.address() + "/hook?a=%20#token=" + SECRET);

      WebhookReceiver.Request request = receiver.requests.get(0);
      assertThat(request.target()).isEqualTo("/hook?a=%20");
      assertThat(request.headers().getFirst("Authorization")).isEqualTo("Bearer " + SECRET);
      assertThat(request.headers().getFirst("Idempotency-Key")).isEqualTo(CRASH.id());
      JsonNode body = request.body();
      assertThat(body.fieldNames())
          .toIterable()
          .containsExactlyInAnyOrder(
              "version",
              "groupKey",
              "truncatedAlerts",
              "status",
              "receiver",
              "groupLabels",
              "commonLabels",
              "commonAnnotations",
              "externalURL",
              "alerts");
      JsonNode alert = body.at("/alerts/0");
      assertThat(alert.fieldNames())
          .toIterable()
          .containsExactlyInAnyOrder(
              "status",
              "labels",
              "annotations",
              "startsAt",
              "endsAt",
              "generatorURL",
              "fingerprint");
      assertThat(alert.get("endsAt").asText()).isEqualTo("0001-01-01T00:00:00Z");
      assertThat(alert.at("/labels/rule").asText()).isEqualTo("fall");
      assertThat(alert.at("/annotations/summary").asText()).isEqualTo(NAME);
      assertThat(body.at("/commonAnnotations/description").asText())
          .isEqualTo("It fell 40%. Failure is likely.");
    }
  }

  @Test
  void inAChatANameIsNoMentionAndNoLink() throws Exception {
    try (WebhookReceiver receiver = new WebhookReceiver()) {
      send("chat+http://" + receiver.address());

      assertThat(receiver.accepted().get(0).get("text").asText())
          .startsWith("CRITICAL: Öst &amp; &lt;!channel&gt; @")
          .doesNotContain("@all", "](")
          .contains(
              "\n- It fell 40%.\nFailure is likely.\nLook at http://page/#/bank?symbol=A\n",
              CRASH.id());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "302, NOTIFICATION",
    "400, NOTIFICATION",
    "401, DESTINATION",
    "429, DESTINATION",
    "503, DESTINATION"
  })
  void aFailureSaysWhatWasAnsweredAndNoSecret(int answer, DeliveryFailure.Extent extent)
      throws Exception {
    try (WebhookReceiver receiver = new WebhookReceiver()) {
      receiver.answer = answer;
      String url = "http://me:" + SECRET + "@" + receiver.address() + "/" + SECRET;

      assertThatThrownBy(() -> send(url))
          .isInstanceOfSatisfying(
              DeliveryFailure.class, it -> assertThat(it.extent()).isEqualTo(extent))
          .hasMessageContaining("answered " + answer)
          .hasMessageNotContaining(SECRET);
      assertThat(destination(url)).hasToString("webhook " + receiver.address());
    }
  }

  private SMTPServer.Builder mailServer() {
    return SMTPServer.port(0)
        .bindAddress(InetAddress.getLoopbackAddress())
        .hostName("localhost")
        .requireAuth()
        .authenticationHandlerFactory(
            new EasyAuthenticationHandlerFactory(
                (user, password, context) -> {
                  if (!password.equals(SECRET)) {
                    throw new LoginFailedException();
                  }
                }))
        .messageHandler((context, from, to, data) -> mails.add(data));
  }

  @ParameterizedTest
  @CsvSource({"smtp", "smtps"})
  void mailGoesOverTlsToAServerThatIsTrusted(String scheme) throws Exception {
    SMTPServer server =
        scheme.equals("smtp")
            ? mailServer().enableTLS().requireTLS().startTlsSocketFactory(serverTls, false).build()
            : mailServer().serverSocketFactory(serverTls).build();
    server.start();
    try {
      String url =
          scheme
              + "://me@127.0.0.1:"
              + server.getPortAllocated()
              + "?from=bw@example.org&to=a+b@example.org";
      assertThat(
              Destination.parse(List.of(url.replace("me@", "me:" + SECRET + "@")), Map.of(), null)
                  .get(0)
                  .test("page"))
          .get()
          .asString()
          .contains("certif");
      assertThat(destination(url.replace("127.0.0.1", "localhost")).test("page"))
          .as("another name")
          .isPresent();
      assertThat(destination(url.replace("me@", "me:wrong@")).test("page"))
          .contains("it refused the user name or password");
      assertThat(mails).isEmpty();

      send(url);
    } finally {
      server.stop();
    }

    assertThat(mails).hasSize(1);
    MimeMessage mail =
        new MimeMessage(
            Session.getInstance(new Properties()), new ByteArrayInputStream(mails.get(0)));
    assertThat(mail.getSubject()).isEqualTo("CRITICAL: " + NAME);
    assertThat(mail.getHeader("To")).containsExactly("a+b@example.org");
    assertThat(mail.getMessageID()).contains(CRASH.id());
    assertThat(mail.getContentType()).startsWith("text/plain");
    assertThat((String) mail.getContent())
        .contains("It fell 40%.", "Failure is likely.", ALERT.link());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "s3cr3t | needs a URL with a host",
        "https://host.invalid/s3cr3t x | is not a URL",
        "ftp://host.invalid/s3cr3t | starts with",
        "https://host.invalid/#s3cr3t | name=value",
        "https://host.invalid/#s3cr3t=1 | none of",
        "https://host.invalid/#severity=none | severity=critical",
        "env:ABSENT | ABSENT, which is not set",
        "env:https://host.invalid/s3cr3t | name of a variable",
        "smtp://me:s3cr3t@host.invalid?to=a@b | needs from=",
        "smtp://me:s3cr3t@host.invalid?from=a@b&to=c | needs to=",
        "smtp://me:s3cr3t@host.invalid?from=a@b&to=c@d&tls=none | without TLS"
      })
  void aBadUrlIsRefusedWithoutBeingRepeated(String url, String cause) {
    assertThatThrownBy(() -> destination(url))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause)
        .hasMessageNotContaining(SECRET)
        .hasNoCause();
  }

  @Test
  void aSecretOnTheCommandLineIsRefusedOrWarnedOf() {
    for (String url :
        List.of("smtp://me:" + SECRET + "@host.invalid", "env:HOOK#token=" + SECRET)) {
      assertThatThrownBy(() -> Destination.checkExposure(url))
          .hasMessageContaining("command line")
          .hasMessageNotContaining(SECRET);
    }
    assertThat(Destination.checkExposure("chat+https://host.invalid/" + SECRET))
        .get()
        .asString()
        .doesNotContain(SECRET);
    assertThat(Destination.checkExposure("env:HOOK#severity=warning")).isEmpty();
  }
}
