package org.bankwatch.engine.systemic;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;
import org.jspecify.annotations.Nullable;

/**
 * One system's figures across banks. Each day takes {@link #beginDay}, then {@link #addFigures} for
 * each reading, then {@link #endDay}. All state is in the store, so a new object can take over
 * between any two calls.
 */
public final class SystemRisk {
  private static final Field[] FIELDS = {
    Field.PEER_GAP, Field.PEER_GAP_BAND, Field.COVAR, Field.DELTA_COVAR
  };

  private static final Slot<Weekly> WEEKLY = Slot.of("systemic.weekly", Weekly.class);

  private final Store store;
  private final ReferenceData book;
  private final Consumer<SystemicReading> readings;
  private final WeeklyHistory weeks;
  private final Aggregates aggregates;
  private @Nullable WeeklyCovar latest;

  /** A bank's figures at the end of a week; they stand until the next. */
  record Weekly(int week, Figures figures) {}

  public SystemRisk(
      String system,
      Store store,
      ReferenceData book,
      Consumer<SystemicReading> readings,
      Consumer<SystemWeek> weeks) {
    this.store = store;
    this.book = book;
    this.readings = readings;
    this.weeks = new WeeklyHistory(system, store, book, weeks);
    this.aggregates = new Aggregates(system, store, book);
  }

  /**
   * Starts a day.
   *
   * @param traded the readings of the banks and firms that traded, by symbol
   * @param indexReturn the index's simple return since its last close
   */
  public void beginDay(LocalDate day, List<Reading> traded, OptionalDouble indexReturn) {
    weeks.addDay(day, traded.stream().filter(this::isBank).toList(), indexReturn);
  }

  /**
   * Sets the peer gap and CoVaR. At a bank's first close at or after a week's end, it works them
   * out anew and publishes the bank's CoVaR readings.
   */
  public void addFigures(Reading bank, Figures.Builder figures) {
    if (!isBank(bank)) {
      figures.absent(Absence.NOT_APPLICABLE, FIELDS);
      return;
    }
    Figures weekly = weekly(bank);
    if (bank.status() == Reading.Status.ILLIQUID) {
      figures.absent(Absence.ILLIQUID, FIELDS);
      return;
    }
    for (Field field : FIELDS) {
      figures.put(field, weekly.get(field), weekly.absence(field).orElse(Absence.WARMING_UP));
    }
  }

  /** Publishes the aggregates of the day's finished readings. */
  public void endDay(LocalDate day, List<Reading> finished) {
    aggregates.of(day, finished).forEach(readings);
  }

  /** Counts a late close in the bank's week, as its next return is measured from it. */
  public void addLate(Reading bank) {
    weeks.addLate(bank);
  }

  public void addLateIndex(LocalDate day, double indexReturn) {
    weeks.addLateIndex(day, indexReturn);
  }

  /** For a close that came after its day was finished. */
  public static void markLate(Figures.Builder figures) {
    figures.absent(Absence.ARRIVED_LATE, FIELDS);
  }

  private Figures weekly(Reading bank) {
    String id = weeks.id(bank.symbol());
    int week = weeks.progress().closedWeek();
    Weekly stored = store.get(WEEKLY, id);
    if (stored != null && stored.week() == week) {
      return stored.figures();
    }
    if (latest == null || latest.closed().lastWeek() != week) {
      ClosedWeeks closed = weeks.closed();
      if (closed == null) {
        return Figures.NONE;
      }
      latest = new WeeklyCovar(store, weeks, closed, readings);
    }
    Figures.Builder builder = Figures.builder();
    PeerGaps.addFigures(store, id, latest.closed(), builder);
    latest.addFigures(bank, builder);
    Figures figures = builder.build();
    store.put(WEEKLY, id, new Weekly(week, figures));
    return figures;
  }

  private boolean isBank(Reading reading) {
    return book.isBank(reading.symbol());
  }
}
