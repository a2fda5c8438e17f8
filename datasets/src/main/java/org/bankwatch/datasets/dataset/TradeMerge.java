package org.bankwatch.datasets.dataset;

import java.time.OffsetDateTime;
import java.util.HashMap;
import java.util.Map;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.messages.Fact;
import org.jspecify.annotations.Nullable;

/**
 * Writes old and new trades as one file. Equal trades at one instant are common, so each is kept as
 * often as any one file has it: overlapping files then add nothing twice.
 */
final class TradeMerge {
  private final Trades trades;
  private final int oldSources;
  private final DatasetWriter writer;
  private final Map<Print, Tally> atInstant = new HashMap<>();
  private @Nullable Trade previous;
  private long added;
  private long unchanged;

  private record Print(int symbol, double price) {}

  private static final class Tally {
    private int source;
    private int inSource;
    private int written;
  }

  private TradeMerge(Trades trades, int oldSources, DatasetWriter writer) {
    this.trades = trades;
    this.oldSources = oldSources;
    this.writer = writer;
  }

  /** The first {@code oldSources} tables of the trades are the dataset's own. */
  static Change write(Trades trades, int oldSources, DatasetWriter writer) {
    TradeMerge merge = new TradeMerge(trades, oldSources, writer);
    trades.read(merge::add);
    return new Change(FileKind.TICKS, merge.added, 0, merge.unchanged);
  }

  private boolean add(Trade trade) {
    if (previous != null && previous.compareTime(trade) != 0) {
      atInstant.clear();
    }
    previous = trade;
    Tally tally =
        atInstant.computeIfAbsent(new Print(trade.symbol(), trade.price()), it -> new Tally());
    tally.inSource = tally.source == trade.source() ? tally.inSource + 1 : 1;
    tally.source = trade.source();
    if (tally.inSource > tally.written) {
      tally.written++;
      added += trade.source() >= oldSources ? 1 : 0;
      Fact.Instrument instrument = trades.instrument(trade);
      writer.row(
          FileKind.TICKS,
          OffsetDateTime.ofInstant(trade.time(), instrument.timeZone()),
          instrument.symbol(),
          trade.price());
    } else {
      unchanged++;
    }
    return true;
  }
}
