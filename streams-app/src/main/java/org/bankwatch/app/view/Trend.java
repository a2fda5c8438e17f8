package org.bankwatch.app.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Reading;

/** The two headline figures at a bank's last few closes. */
public final class Trend {
  static final int CLOSES = 63;
  static final Trend EMPTY = new Trend(List.of());

  private static final Comparator<TrendPoint> BY_DAY =
      Comparator.comparingLong(TrendPoint::epochDay);

  private final List<TrendPoint> points;

  /** One close. An absent figure is NaN. */
  public record TrendPoint(long epochDay, double dd, double failurePd) {}

  private Trend(List<TrendPoint> points) {
    this.points = List.copyOf(points);
  }

  public int size() {
    return points.size();
  }

  /** Oldest first. */
  public List<TrendPoint> points() {
    return points;
  }

  Trend with(Reading close) {
    TrendPoint point =
        new TrendPoint(
            close.date().toEpochDay(),
            close.figures().get(Field.DD).orElse(Double.NaN),
            close.figures().get(Field.FAILURE_PD_1Y).orElse(Double.NaN));
    List<TrendPoint> all = new ArrayList<>(points);
    int found = Collections.binarySearch(all, point, BY_DAY);
    if (found >= 0) {
      all.set(found, point);
    } else {
      all.add(-found - 1, point);
    }
    return new Trend(all.subList(Math.max(0, all.size() - CLOSES), all.size()));
  }
}
