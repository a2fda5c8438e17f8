package org.bankwatch.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.bankwatch.app.notify.Destination;
import org.bankwatch.app.notify.NotifySettings;
import org.bankwatch.messages.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** Whom {@code run} tells of alerts. */
final class NotifyOptions {
  @Option(
      names = "--notify",
      paramLabel = "URL",
      showDefaultValue = Visibility.NEVER,
      description =
          "Tell a webhook (https://...), a chat (chat+https://...) or mailboxes (smtp://HOST?from=A&to=B) of critical alerts; add #severity=warning for warnings too. env:NAME takes the URL from a variable. Repeatable.")
  private List<String> urls = new ArrayList<>();

  @Option(
      names = "--notify-ca",
      paramLabel = "FILE",
      description = "More certificates to trust for --notify, in PEM.")
  private @Nullable Path authorities;

  @Option(
      names = "--public-url",
      paramLabel = "URL",
      description = "The page's address in notifications, if people reach it by another.")
  private @Nullable String publicUrl;

  @Option(
      names = "--test-notify",
      description = "Only send a test message to each destination; exits with 1 if one fails.")
  private boolean test;

  /** For options that were typed, and not read from a file. */
  void checkExposure(PrintWriter err) {
    urls.forEach(
        url -> Destination.checkExposure(url).ifPresent(it -> err.println("warning: " + it)));
  }

  NotifySettings settings() throws IOException {
    return new NotifySettings(Destination.parse(urls, System.getenv(), authorities), publicUrl);
  }

  boolean testsOnly() {
    return test;
  }

  static int test(List<Destination> destinations, String pageUrl, PrintWriter out) {
    if (destinations.isEmpty()) {
      throw new BadInputException("--test-notify needs a destination; give --notify or --config");
    }
    int exitCode = 0;
    for (Destination destination : destinations) {
      Optional<String> problem = destination.test(pageUrl);
      out.println(destination + ": " + problem.map(it -> "FAILED: " + it).orElse("sent"));
      exitCode = problem.isPresent() ? 1 : exitCode;
    }
    return exitCode;
  }
}
