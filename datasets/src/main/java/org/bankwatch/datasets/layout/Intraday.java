package org.bankwatch.datasets.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bankwatch.datasets.table.Row;
import org.bankwatch.datasets.table.Stamp;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.datasets.table.Words;

/** Tells trades and intraday bars from daily closes. */
final class Intraday {
  private static final int ROWS_TO_SEARCH = 100_000;

  private Intraday() {}

  static Layout settle(Layout layout, Hints hints) {
    List<Block> prices = layout.blocks().stream().filter(Intraday::hasCloses).toList();
    boolean told = hints.kind() != null && hints.role() != Hints.Role.OWN_FILE;
    if (prices.isEmpty()
        || (hints.kind() != FileKind.TICKS
            && (told || !isIntraday(layout, prices.get(0), hints)))) {
      return layout;
    }
    return layout.with(
        layout.blocks().stream().map(block -> hasCloses(block) ? block.asTicks() : block).toList());
  }

  private static boolean hasCloses(Block block) {
    return block.kind() == FileKind.PRICES && block.column(ColumnRole.CLOSE) >= 0;
  }

  private static boolean isIntraday(Layout layout, Block block, Hints hints) {
    Cells cells = new Cells(layout, hints, new Notes());
    if (layout.header().sample().stream()
        .map(row -> cells.stamp(row, block.dateColumn(), block.clockColumn()))
        .noneMatch(it -> it != null && it.hasTimeOfDay())) {
      return false;
    }
    Map<String, Stamp> latest = new HashMap<>();
    try (Table.Rows rows = layout.table().rows()) {
      int read = 0;
      for (Row row = rows.next(); row != null && read++ < ROWS_TO_SEARCH; row = rows.next()) {
        Stamp stamp =
            row.line() < layout.header().firstLine()
                ? null
                : cells.stamp(row, block.dateColumn(), block.clockColumn());
        Stamp before =
            stamp == null ? null : latest.put(row.cell(block.column(ColumnRole.SYMBOL)), stamp);
        if (stamp != null
            && before != null
            && before.date().equals(stamp.date())
            && !before.equals(stamp)) {
          return true;
        }
      }
    }
    // One row a day is still a trade under the headings of ticks.csv.
    return Words.key(layout.columns().get(block.dateColumn()).heading()).equals("time")
        && Words.key(layout.columns().get(block.column(ColumnRole.CLOSE)).heading())
            .equals("price");
  }
}
