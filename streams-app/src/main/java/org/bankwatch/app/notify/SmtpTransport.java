package org.bankwatch.app.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.mail.Address;
import jakarta.mail.AuthenticationFailedException;
import jakarta.mail.Message;
import jakarta.mail.MessagingException;
import jakarta.mail.SendFailedException;
import jakarta.mail.Session;
import jakarta.mail.internet.AddressException;
import jakarta.mail.internet.InternetAddress;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Date;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import javax.net.ssl.SSLContext;
import org.bankwatch.messages.Text;
import org.eclipse.angus.mail.smtp.SMTPTransport;
import org.eclipse.angus.mail.util.MailConnectException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Sends plain-text mail. TLS and the server's certificate are required unless the URL waives it.
 */
final class SmtpTransport implements Transport {
  private static final Logger LOG = LoggerFactory.getLogger(SmtpTransport.class);
  private static final String PASSWORD_VARIABLE = "BANKWATCH_SMTP_PASSWORD";
  private static final int SUBMISSION_PORT = 587;
  private static final int IMPLICIT_TLS_PORT = 465;
  private static final int CONNECT_WITHIN_MILLIS = 5_000;
  private static final int ANSWER_WITHIN_MILLIS = 30_000;
  private static final int LONGEST_ANSWER = 200;

  private final Session session;
  private final InternetAddress from;
  private final InternetAddress[] to;
  private final @Nullable String user;
  private final @Nullable String password;

  SmtpTransport(DestinationUrl url, Map<String, String> environment, SSLContext tls) {
    url.allowOnly("severity", "name", "from", "to", "tls");
    from = addresses(url, "from")[0];
    to = addresses(url, "to");
    user = url.user().orElse(null);
    password = user == null ? null : url.password().orElse(environment.get(PASSWORD_VARIABLE));
    if (user != null && (password == null || password.isEmpty())) {
      throw DestinationUrl.refusal(
          "has a user for " + url + " and no password; set " + PASSWORD_VARIABLE);
    }
    boolean implicit = url.scheme().equals("smtps");
    boolean plain = url.option("tls").isPresent();
    if (plain && (implicit || !url.option("tls").equals(Optional.of("none")))) {
      throw DestinationUrl.refusal("takes only tls=none, and only with smtp://");
    } else if (plain && user != null && !url.isLoopback()) {
      throw DestinationUrl.refusal("will not send a password to " + url + " without TLS");
    }
    Properties settings = new Properties();
    settings.put("mail.from", from.getAddress());
    settings.put("mail.smtp.host", url.host());
    settings.put(
        "mail.smtp.port",
        url.port() >= 0 ? url.port() : implicit ? IMPLICIT_TLS_PORT : SUBMISSION_PORT);
    settings.put("mail.smtp.auth", user != null);
    settings.put("mail.smtp.ssl.enable", implicit);
    settings.put("mail.smtp.starttls.enable", !implicit && !plain);
    settings.put("mail.smtp.starttls.required", !implicit && !plain && !url.isLoopback());
    settings.put("mail.smtp.ssl.checkserveridentity", true);
    settings.put("mail.smtp.ssl.socketFactory", tls.getSocketFactory());
    settings.put("mail.smtp.socketFactory.fallback", false);
    settings.put("mail.smtp.connectiontimeout", CONNECT_WITHIN_MILLIS);
    settings.put("mail.smtp.timeout", ANSWER_WITHIN_MILLIS);
    // One mistyped address must not keep a page from the others.
    settings.put("mail.smtp.sendpartial", true);
    settings.put("mail.smtp.quitwait", false);
    session = Session.getInstance(settings);
  }

  private static InternetAddress[] addresses(DestinationUrl url, String option) {
    String needed =
        "for " + url + " needs " + option + "=ADDRESS, such as " + option + "=desk@example.org";
    try {
      InternetAddress[] addresses = InternetAddress.parse(url.option(option).orElse(""), true);
      for (InternetAddress address : addresses) {
        address.validate();
      }
      if (addresses.length > 0) {
        return addresses;
      }
    } catch (AddressException e) {
      throw DestinationUrl.refusal(needed + ": " + e.getMessage());
    }
    throw DestinationUrl.refusal(needed);
  }

  @Override
  public void send(Notification notification, String destination) throws DeliveryFailure {
    try {
      jakarta.mail.Transport connection = session.getTransport("smtp");
      try {
        connection.connect(user, password);
        connection.sendMessage(compose(notification), to);
      } finally {
        closeQuietly(connection);
      }
    } catch (AuthenticationFailedException e) {
      throw DeliveryFailure.unauthorised("it refused the user name or password");
    } catch (SendFailedException e) {
      Address[] reached = e.getValidSentAddresses();
      String problem =
          "it refused "
              + (reached == null || reached.length == 0 ? "the mail: " : "some addresses: ")
              + explain(e);
      throw reached == null || reached.length == 0
          ? DeliveryFailure.refused(problem)
          : DeliveryFailure.partial(problem);
    } catch (MailConnectException e) {
      throw DeliveryFailure.unavailable("it cannot be connected to: " + explain(e));
    } catch (MessagingException e) {
      throw DeliveryFailure.unavailable(explain(e));
    }
  }

  @Override
  public void rehearse(Notification notification) {
    try {
      // The name with which it greets a server takes a look-up, which can be slow.
      String ownName = ((SMTPTransport) session.getTransport("smtp")).getLocalHost();
      session.getProperties().compute("mail.smtp.localhost", (key, unused) -> ownName);
      compose(notification).writeTo(OutputStream.nullOutputStream());
    } catch (MessagingException | IOException e) {
      LOG.debug("A mail could not be prepared: {}", explain(e));
    }
  }

  /** A failure to say goodbye must not have an accepted mail sent again. */
  private static void closeQuietly(jakarta.mail.Transport connection) {
    try {
      connection.close();
    } catch (MessagingException e) {
      LOG.debug("The mail server hung up first");
    }
  }

  private MimeMessage compose(Notification notification) throws MessagingException {
    MimeMessage mail = new MimeMessage(session);
    mail.setFrom(from);
    mail.setRecipients(Message.RecipientType.TO, to);
    mail.setSentDate(Date.from(notification.createdAt()));
    // A name that looks like an encoded word would be decoded by the reader.
    mail.setSubject(NotificationText.headline(notification).replace("=?", "= ?"), UTF_8.name());
    mail.setText(
        NotificationText.headline(notification)
            + "\n\n"
            + NotificationText.body(notification, words -> words)
            + "\n",
        UTF_8.name());
    mail.setHeader("Auto-Submitted", "auto-generated");
    mail.setHeader("References", "<" + notification.page().fingerprint() + "@bankwatch>");
    mail.saveChanges();
    mail.setHeader("Message-ID", "<" + notification.id() + "@bankwatch>");
    return mail;
  }

  private String explain(Exception failure) {
    String cause = Text.causeOf(failure).strip();
    String safe = password == null ? cause : cause.replace(password, "...");
    return safe.substring(0, Math.min(safe.length(), LONGEST_ANSWER));
  }
}
