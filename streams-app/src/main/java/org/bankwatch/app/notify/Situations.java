package org.bankwatch.app.notify;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.bankwatch.app.notify.PagedAlert.AlertLabels;
import org.bankwatch.app.notify.Situation.Candidate;
import org.bankwatch.app.paging.MarketNotice;
import org.bankwatch.app.paging.Outage;
import org.bankwatch.app.paging.PagingStatus;
import org.bankwatch.app.paging.SystemPaging;
import org.bankwatch.app.view.BankSnapshot;
import org.bankwatch.app.view.OutputView;
import org.bankwatch.engine.alerts.PlainWords;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;

/** Words what may page now. Who may page is {@link SystemPaging}'s to say, as for Prometheus. */
public final class Situations {
  static final String BANK_ALERT = "BankwatchBankAlert";
  static final String MARKET_NOTICE = "BankwatchMarketNotice";

  // As in alert-rules/rules.
  private static final Duration FEED_DELAY = Duration.ofMinutes(1);
  private static final Duration SILENT_BANKS_DELAY = Duration.ofMinutes(30);

  /** How long after a new alert the reading that makes it pageable may still come. */
  private static final Duration NEWS_LASTS = Duration.ofSeconds(2);

  private static final int SYMBOLS_NAMED = 10;

  private final OutputView view;
  private final Duration staleAfter;
  private final String pageUrl;
  private final BooleanSupplier reliable;
  private final Predicate<Instant> isLevelSince;
  private List<Alert> lastAlerts = List.of();
  private Instant changedAt = Instant.EPOCH;

  /** The last two are those of {@link Situation}. */
  public Situations(
      OutputView view,
      Duration staleAfter,
      String pageUrl,
      BooleanSupplier reliable,
      Predicate<Instant> isLevelSince) {
    this.view = view;
    this.staleAfter = staleAfter;
    this.pageUrl = pageUrl;
    this.reliable = reliable;
    this.isLevelSince = isLevelSince;
  }

  String pageUrl() {
    return pageUrl;
  }

  /** Whether the alerts have just changed. It costs far less than a look. */
  boolean hasNews(Instant now) {
    List<Alert> alerts = view.activeAlerts();
    if (!alerts.equals(lastAlerts)) {
      lastAlerts = alerts;
      changedAt = now;
    }
    return now.isBefore(changedAt.plus(NEWS_LASTS));
  }

  /** Empty while the view is being loaded, and passes through old states. */
  Optional<Situation> look() {
    if (!view.caughtUp()) {
      return Optional.empty();
    }
    List<SystemPaging> systems =
        SystemPaging.all(view.banks(), view.activeAlerts(), view.now(), staleAfter);
    Situation situation = of(systems, view.now(), pageUrl, reliable.getAsBoolean(), isLevelSince);
    return view.caughtUp() ? Optional.of(situation) : Optional.empty();
  }

  static Situation of(
      List<SystemPaging> systems,
      Instant now,
      String pageUrl,
      boolean reliable,
      Predicate<Instant> isLevelSince) {
    Map<String, BankSnapshot> banks = new HashMap<>();
    Set<String> closePending = new HashSet<>();
    Map<AlertLabels, Candidate> on = new HashMap<>();
    for (SystemPaging system : systems) {
      for (PagingStatus member : system.members()) {
        banks.put(member.bank().symbol(), member.bank());
        if (member.closePending(now)) {
          closePending.add(member.bank().symbol());
        }
      }
      // A rule can be on twice, from the close and live. The newer speaks for both.
      Stream.concat(
              system.pageable().stream()
                  .map(
                      it ->
                          ofAlert(
                              it,
                              system,
                              it.symbol() == null ? null : banks.get(it.symbol()),
                              pageUrl)),
              reliable ? ofFeeds(system, pageUrl).stream() : Stream.empty())
          .forEach(it -> on.putIfAbsent(it.alert().labels(), it));
    }
    return new Situation(
        now,
        on,
        symbol -> Optional.ofNullable(banks.get(symbol)).flatMap(Situations::outlook),
        closePending,
        reliable,
        isLevelSince);
  }

  private static Candidate ofAlert(
      Alert alert, SystemPaging system, @Nullable BankSnapshot bank, String pageUrl) {
    AlertLabels labels =
        new AlertLabels(
            bank == null ? "BankwatchSystemAlert" : BANK_ALERT,
            alert.system(),
            alert.symbol(),
            alert.rule(),
            alert.severity(),
            alert.simulated());
    Stream<BankSnapshot> concerned =
        bank == null ? system.members().stream().map(PagingStatus::bank) : Stream.of(bank);
    Instant now = system.now();
    boolean latest =
        concerned
            .map(BankSnapshot::schedule)
            .allMatch(
                it -> !alert.date().isBefore(alert.live() ? it.dateOf(now) : it.lastEnded(now)));
    String subject = bank == null ? "All of " + alert.system() : nameOf(bank);
    String link =
        bank == null
            ? link(pageUrl, "system", alert.system())
            : link(pageUrl, "bank", bank.symbol());
    PagedAlert paged =
        new PagedAlert(
            labels,
            Text.oneLine(subject),
            Text.oneLine(
                isOld(alert, now)
                    ? "Raised on " + alert.raisedOn() + ". " + alert.message()
                    : alert.message()),
            outlookBeside(alert, bank),
            link,
            alert.live(),
            now,
            null);
    return new Candidate(paged, Duration.ZERO, latest);
  }

  /** Its message speaks of "the close" and "the day", which a reader would take for today's. */
  private static boolean isOld(Alert alert, Instant now) {
    return alert.time().isBefore(now.minus(Duration.ofDays(1)));
  }

  private static List<Candidate> ofFeeds(SystemPaging paging, String pageUrl) {
    String system = paging.system();
    boolean simulated = paging.members().stream().allMatch(it -> it.bank().simulated());
    List<Candidate> found = new ArrayList<>();
    List<String> silent = paging.silent().stream().map(it -> it.bank().symbol()).toList();
    Outage outage = silent.isEmpty() ? null : paging.outage().orElse(null);
    if (outage != null) {
      AlertLabels labels =
          new AlertLabels("BankwatchFeedStopped", system, null, null, Severity.CRITICAL, simulated);
      found.add(
          ofFeed(
              labels,
              "Prices for " + system + " have stopped",
              outage.message(),
              FEED_DELAY,
              paging,
              pageUrl));
    } else if (!silent.isEmpty()) {
      AlertLabels labels =
          new AlertLabels("BankwatchBanksSilent", system, null, null, Severity.WARNING, simulated);
      String named = String.join(", ", silent.subList(0, Math.min(silent.size(), SYMBOLS_NAMED)));
      String message =
          "Prices are overdue for "
              + named
              + (silent.size() > SYMBOLS_NAMED ? " and others" : "")
              + ", so their figures are out of date.";
      found.add(
          ofFeed(
              labels,
              "Banks in " + system + " without recent prices",
              message,
              SILENT_BANKS_DELAY,
              paging,
              pageUrl));
    }
    for (MarketNotice notice : paging.notices()) {
      AlertLabels labels =
          new AlertLabels(
              MARKET_NOTICE,
              system,
              notice.subject(),
              notice.kind().wireName(),
              Severity.WARNING,
              simulated);
      found.add(
          ofFeed(
              labels,
              "Trading hours of " + notice.subject(),
              notice.message(),
              FEED_DELAY,
              paging,
              pageUrl));
    }
    return found;
  }

  private static Candidate ofFeed(
      AlertLabels labels,
      String subject,
      String message,
      Duration delay,
      SystemPaging system,
      String pageUrl) {
    String link = link(pageUrl, "system", system.system());
    return new Candidate(
        new PagedAlert(
            labels,
            Text.oneLine(subject),
            Text.oneLine(message),
            null,
            link,
            true,
            system.now(),
            null),
        delay,
        true);
  }

  private static String nameOf(BankSnapshot bank) {
    String name = bank.instrument().name();
    return name.equals(bank.symbol()) ? name : name + " (" + bank.symbol() + ")";
  }

  private static String link(String pageUrl, String view, String name) {
    String parameter = view.equals("bank") ? "symbol" : "system";
    return pageUrl + "#/" + view + "?" + parameter + "=" + URLEncoder.encode(name, UTF_8);
  }

  private static Optional<String> outlook(BankSnapshot bank) {
    Reading reading = bank.latest();
    if (reading == null) {
      return Optional.empty();
    }
    String start = "The chance of failure within a year is ";
    Figures figures = reading.figures();
    return figures.has(Field.FAILURE_PD_1Y)
        ? Optional.of(start + "now " + PlainWords.percent(figures.value(Field.FAILURE_PD_1Y)) + ".")
        : figures
            .absence(Field.FAILURE_PD_1Y)
            .map(why -> start + "not known. " + why.description() + ".");
  }

  /** An alert's own sentence gives the chance, unless it has none or a later reading has come. */
  private static @Nullable String outlookBeside(Alert alert, @Nullable BankSnapshot bank) {
    Reading reading = bank == null ? null : bank.latest();
    if (bank == null || reading == null) {
      return null;
    }
    boolean given =
        alert.date().equals(reading.date()) && reading.figures().has(Field.FAILURE_PD_1Y);
    return given ? null : outlook(bank).orElse(null);
  }
}
