package org.bankwatch.engine.whatif;

import java.util.List;
import java.util.Map;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.CloseAlerts;
import org.bankwatch.engine.alerts.Peers;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.engine.alerts.Subject;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.prices.Quote;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.MemoryStore;
import org.bankwatch.engine.state.ScratchStore;
import org.bankwatch.engine.state.Store;
import org.bankwatch.engine.symbol.BankModels;
import org.bankwatch.engine.system.PeerGroup;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;

/**
 * One bank's models and the rules' memory of it, made again from its published closes. It lets any
 * instance ask what if, wherever the bank's own state is kept. The index's prices are not
 * published, so GARCH-M is not among the models.
 */
public final class ReplayedBank {
  /** More than any rule looks back. */
  private static final int REMEMBERED_CLOSES = 260;

  /** What the replay must reproduce. They depend on the whole past, and on no later fact. */
  private static final List<Field> WITNESSES = List.of(Field.GARCH_VOL, Field.PRICE_TO_HIGH);

  private static final double TOLERANCE = 1e-6;

  private final Store systemStore = new MemoryStore();
  private final BankModels models;
  private final ReferenceData reference;
  private final Rules rules;
  private final boolean faithful;

  /** Takes all the bank's closes, oldest first. There must be one at least. */
  public ReplayedBank(
      List<Reading> closes, ReferenceData reference, Rules rules, Settings settings) {
    this.reference = reference;
    this.rules = rules;
    models = new BankModels(new MemoryStore(), reference, settings);
    Figures replayed = Figures.NONE;
    for (Reading close : closes) {
      Schedule schedule = reference.schedule(close.symbol()).orElseThrow();
      replayed = models.close(models.clean(schedule, quote(close))).figures();
    }
    faithful = agree(replayed, closes.get(closes.size() - 1).figures());
    CloseAlerts memory = new CloseAlerts(systemStore, rules, unheard -> {});
    closes.stream()
        .skip(Math.max(0, closes.size() - REMEMBERED_CLOSES))
        .forEach(close -> memory.judge(Subject.of(close), Peers.NONE, false));
  }

  private Quote quote(Reading close) {
    Figures figures = close.figures();
    boolean corrected = reference.correction(close.symbol(), close.date()).isPresent();
    Double cap = figures.has(Field.MARKET_CAP) ? figures.value(Field.MARKET_CAP) : null;
    return new Quote(close.date(), close.time(), figures.value(Field.PRICE), cap, corrected);
  }

  private static boolean agree(Figures replayed, Figures published) {
    return WITNESSES.stream()
        .allMatch(
            it -> Math.abs(replayed.get(it).orElse(0) - published.get(it).orElse(0)) < TOLERANCE);
  }

  /** Whether the replay ended on the published figures, as it cannot where closes are missing. */
  public boolean isFaithful() {
    return faithful;
  }

  /**
   * The bank among its peers. Only its own price may be made to fall, and the alerts of the whole
   * system are not to be relied on.
   *
   * @param lastCloses of the system's banks
   * @param latest as {@link WhatIf} takes them, and likewise {@code alertsOn}
   */
  public WhatIf among(List<Reading> lastCloses, Map<String, Reading> latest, List<Alert> alertsOn) {
    Store store = new ScratchStore(systemStore);
    lastCloses.forEach(close -> new PeerGroup(close.system(), store, reference).closed(close));
    return new WhatIf(models, store, reference, rules, latest, alertsOn);
  }
}
