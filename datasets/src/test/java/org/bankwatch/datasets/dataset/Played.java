package org.bankwatch.datasets.dataset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.bankwatch.messages.Tick;

/** What a dataset gave. */
record Played(List<Tick> ticks, List<String> origins, List<LocalDate> days, List<Double> progress)
    implements TickSink {
  static Played of(Dataset dataset) {
    return of(dataset, DateRange.ALL);
  }

  static Played of(Dataset dataset, DateRange range) {
    Played played =
        new Played(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    dataset.read(range, played);
    return played;
  }

  @Override
  public void tick(Tick tick, String origin) {
    ticks.add(tick);
    origins.add(origin);
  }

  @Override
  public void endOfDay(LocalDate day) {
    days.add(day);
  }

  @Override
  public void progress(double done) {
    progress.add(done);
  }

  /**
   * Such as {@code A 09-02 10.0} for a close, {@code A 09-02 -} for a marker, or a trade's time.
   */
  List<String> lines() {
    return ticks.stream()
        .map(
            it ->
                it.symbol()
                    + " "
                    + (it.close() ? it.date().toString().substring(5) : it.time())
                    + " "
                    + Objects.toString(it.price(), "-"))
        .toList();
  }
}
