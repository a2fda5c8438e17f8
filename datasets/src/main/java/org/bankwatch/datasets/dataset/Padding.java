package org.bankwatch.datasets.dataset;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;

/**
 * The holidays on which a file has closes. Its spreads and rates of those days are filler too, and
 * interpolated filler would let a reading see the next day.
 */
final class Padding {
  private final Map<Path, Set<LocalDate>> days = new HashMap<>();

  void add(DailyRows rows, int row) {
    days.computeIfAbsent(rows.table(row).file(), file -> new HashSet<>()).add(rows.day(row));
  }

  void removeFrom(FileContents contents, Notes notes) {

    for (FileKind kind : List.of(FileKind.CDS, FileKind.RATES, FileKind.VOLATILITY_INDEX)) {
      contents
          .rows(kind)
          .all()
          .removeIf(
              row -> {
                boolean filler =
                    days.getOrDefault(row.table().file(), Set.of())
                        .contains(row.date(ColumnRole.DATE));
                if (filler) {
                  notes.count(
                      Note.Topic.HOLIDAY,
                      "Left out a spread, rate or index level on such a padded day",
                      row::place,
                      "");
                }
                return filler;
              });
    }
  }
}
