package org.bankwatch.analysis.stress;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.bankwatch.analysis.sample.PerBank;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.datasets.dataset.TickSink;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.backtest.Backtest;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.symbol.BankModels;
import org.bankwatch.engine.whatif.WhatIf;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Text;
import org.bankwatch.messages.Tick;
import org.jspecify.annotations.Nullable;

/**
 * What a shock would do on the trading day after a dataset's last.
 *
 * @param banks those that it reaches
 * @param skipped those that still trade, but that a fall in the index could not be passed on to
 */
public record Stress(
    String model,
    @Nullable Double indexFall,
    List<StressedBank> banks,
    List<StressedSystem> systems,
    List<PerBank.Skipped> skipped) {
  private static final List<Field> SHOWN =
      List.of(
          Field.PRICE,
          Field.DD,
          Field.PD,
          Field.FAILURE_PD_1M,
          Field.FAILURE_PD_3M,
          Field.FAILURE_PD_1Y,
          Field.SRISK);

  /**
   * An alert that would come on.
   *
   * @param atOnce whether the trade would raise it; else a close at that price would
   */
  public record NewAlert(String rule, Severity severity, boolean atOnce, String message) {}

  /**
   * One bank before and after.
   *
   * @param date the day of {@code before}
   * @param alertLevel before
   */
  public record StressedBank(
      String symbol,
      String system,
      LocalDate date,
      @Nullable Double beta,
      double fall,
      Figures before,
      Figures after,
      Severity alertLevel,
      List<NewAlert> alerts,
      List<String> notes) {}

  /** The total SRISK is of all the banks that trade and have one, reached by the shock or not. */
  public record StressedSystem(
      String system,
      @Nullable Double sriskBefore,
      @Nullable Double sriskAfter,
      List<NewAlert> alerts) {}

  /** Runs the dataset through the monitor's code, and then the shock. */
  public static Stress of(
      Dataset dataset,
      DateRange range,
      Shock shock,
      Rules rules,
      Settings settings,
      DoubleConsumer progress) {
    ReferenceData book = ReferenceData.of(dataset.facts());
    shock.check(book);
    Stress stress =
        new Stress(
            "stress", shock.index(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    LastDay end = new LastDay();
    try (Backtest backtest = new Backtest(book, rules, settings, end)) {
      dataset.read(range, feeder(backtest, progress));
      backtest.finish();
      BankModels models = new BankModels(backtest.symbolStore(), book, settings);
      for (String system : book.systems()) {
        Map<String, Reading> latest = end.banks(system, book);
        if (!latest.isEmpty()) {
          WhatIf whatIf =
              new WhatIf(models, backtest.systemStore(), book, rules, latest, end.alertsOn(system));
          stress.add(
              system,
              whatIf,
              latest.values().stream().filter(it -> whatIf.trades(it.symbol())).toList(),
              shock);
        }
      }
    }
    stress.requireReached(shock);
    return stress;
  }

  private static TickSink feeder(Backtest backtest, DoubleConsumer listener) {
    return new TickSink() {
      @Override
      public void tick(Tick tick, String origin) {
        backtest.tick(tick, origin);
      }

      @Override
      public void endOfDay(LocalDate day) {
        // Each instrument's own close or marker ends its day.
      }

      @Override
      public void progress(double done) {
        listener.accept(done);
      }
    };
  }

  private void add(String system, WhatIf whatIf, List<Reading> trading, Shock shock) {
    Map<String, Double> falls = new TreeMap<>();
    Map<String, Figures> after = new TreeMap<>();
    for (Reading bank : trading) {
      after.put(bank.symbol(), bank.figures());
      shock.of(bank).ifPresent(fall -> falls.put(bank.symbol(), fall));
      if (shock.index() != null && !falls.containsKey(bank.symbol())) {
        String why = bank.figures().absence(Field.BETA).orElse(Absence.WARMING_UP).description();
        skipped.add(new PerBank.Skipped(bank.symbol(), "it has no beta. " + why));
      }
    }
    if (falls.isEmpty()) {
      return;
    }
    WhatIf.Aftermath aftermath = whatIf.fall(falls);
    for (WhatIf.Shocked bank : aftermath.banks()) {
      banks.add(stressed(bank, whatIf.caveats(bank.after().symbol())));
      after.put(bank.after().symbol(), bank.after().figures());
    }
    List<Reading> counted = trading.stream().filter(it -> it.figures().has(Field.SRISK)).toList();
    systems.add(
        new StressedSystem(
            system,
            totalSrisk(counted.stream().map(Reading::figures).toList()),
            totalSrisk(
                counted.stream().map(it -> after.getOrDefault(it.symbol(), Figures.NONE)).toList()),
            described(aftermath.systemAlerts())));
  }

  /** Absent if a bank has lost its own, since the total would then seem to fall. */
  private static @Nullable Double totalSrisk(List<Figures> banks) {
    return banks.isEmpty() || !banks.stream().allMatch(it -> it.has(Field.SRISK))
        ? null
        : banks.stream().mapToDouble(it -> it.value(Field.SRISK)).sum();
  }

  private static StressedBank stressed(WhatIf.Shocked bank, List<String> notes) {
    Reading before = bank.before();
    return new StressedBank(
        before.symbol(),
        before.system(),
        before.date(),
        before.figures().has(Field.BETA) ? before.figures().value(Field.BETA) : null,
        bank.fall(),
        shown(before),
        shown(bank.after()),
        before.alertLevel(),
        described(bank.alerts()),
        notes);
  }

  private static Figures shown(Reading reading) {
    Figures.Builder figures = Figures.builder();
    SHOWN.forEach(field -> figures.copy(reading.figures(), field));
    return figures.build();
  }

  private static List<NewAlert> described(List<Alert> alerts) {
    return alerts.stream()
        .map(it -> new NewAlert(it.rule(), it.severity(), it.live(), it.message()))
        .toList();
  }

  private void requireReached(Shock shock) {
    for (String symbol : shock.banks().keySet()) {
      if (banks.stream().noneMatch(bank -> bank.symbol().equals(symbol))) {
        throw new BadInputException(
            Text.quoted(symbol)
                + " does not trade at the end of that period; choose another day with --to");
      }
    }
    if (banks.isEmpty()) {
      throw new BadInputException(
          skipped.isEmpty()
              ? "no bank has a close in that period"
              : "no bank has a beta, which takes a year of its own and the index's returns; name banks with --fall SYMBOL=FALL");
    }
  }
}
