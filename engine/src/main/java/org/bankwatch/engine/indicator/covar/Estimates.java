package org.bankwatch.engine.indicator.covar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.engine.state.Store;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.SystemicReading.Direction;
import org.bankwatch.messages.SystemicReading.Estimate;
import org.bankwatch.messages.SystemicReading.Variant;
import org.bankwatch.messages.SystemicReading.Window;
import org.bankwatch.risk.covar.CovarFit;
import org.bankwatch.risk.covar.CovarModel;
import org.bankwatch.risk.covar.CovarSample;
import org.bankwatch.risk.covar.SampleColumns;
import org.bankwatch.risk.covar.StateVariables;
import org.jspecify.annotations.Nullable;

/** Collects the estimates of one message, each started from the one in its place last time. */
final class Estimates {

  private static final int ROLLING_WEEKS = 156;
  private static final int[] COLD = {};

  private final Store store;
  private final Slot<Starts> slot;
  private final String id;
  private final StateVariables state;
  private final SampleColumns columns;
  private final Starts starts;
  private final List<Estimate> estimates = new ArrayList<>();
  private final List<int[]> bases = new ArrayList<>();

  /** The bases of a message's regressions, in its order. */
  record Starts(List<int[]> bases) {
    static final Starts NONE = new Starts(List.of());
  }

  /**
   * Two growth series.
   *
   * @param givenBank the name that the message gives to the second
   * @param unusable why nothing is to be estimated
   */
  record Pair(
      Direction direction,
      @Nullable String givenBank,
      double[] target,
      double[] given,
      @Nullable Absence unusable) {}

  Estimates(
      Store store, Slot<Starts> slot, String id, StateVariables state, SampleColumns columns) {
    this.store = store;
    this.slot = slot;
    this.id = id;
    this.state = state;
    this.columns = columns;
    starts = store.getOr(slot, id, Starts.NONE);
  }

  /** The work of estimating each pair in every window and variant, for any thread. */
  Supplier<Estimates> all(List<Pair> pairs) {
    return () -> add(pairs, List.of(Window.values()), List.of(Variant.values()));
  }

  Supplier<Estimates> plain(List<Pair> pairs) {
    return () -> add(pairs, List.of(Window.ALL), List.of(Variant.PLAIN));
  }

  private Estimates add(List<Pair> pairs, List<Window> windows, List<Variant> variants) {
    pairs.forEach(pair -> add(pair, windows, variants));
    return this;
  }

  private void add(Pair pair, List<Window> windows, List<Variant> variants) {
    int weeks = pair.target().length;
    for (Window window : windows) {
      int from = window == Window.ALL ? 0 : Math.max(0, weeks - ROLLING_WEEKS);
      CovarSample sample =
          CovarSample.of(
              pair.target(), pair.given(), state, CovarSample.LEVEL, from, weeks, columns);
      for (Variant variant : variants) {
        add(pair, window, variant, sample);
      }
    }
  }

  private void add(Pair pair, Window window, Variant variant, CovarSample whole) {
    CovarModel model = model(variant);
    CovarSample sample = whole.completeFor(model);
    boolean possible = pair.unusable() == null && sample.size() >= model.leastPeriods();
    int[] start = bases.size() < starts.bases().size() ? starts.bases().get(bases.size()) : COLD;
    Optional<CovarFit> fit = possible ? sample.fit(model, start) : Optional.empty();
    bases.add(fit.map(CovarFit::basis).orElse(COLD));
    estimates.add(
        new Estimate(
            pair.direction(),
            pair.givenBank(),
            variant,
            window,
            sample.size(),
            fit.map(it -> it.value().covar()).orElse(null),
            fit.map(it -> it.value().deltaCovar()).orElse(null),
            fit.isPresent() ? null : reason(pair, model, whole, sample)));
  }

  private static Absence reason(
      Pair pair, CovarModel model, CovarSample whole, CovarSample sample) {
    if (pair.unusable() != null) {
      return pair.unusable();
    }
    if (sample.size() == 0 && whole.size() > 0) {
      boolean hasVolatility = whole.completeFor(CovarModel.VOLATILITY).size() > 0;
      return hasVolatility ? Absence.NO_INDEX : Absence.NO_VOLATILITY_INDEX;
    }
    return sample.size() < model.leastPeriods() ? Absence.WARMING_UP : Absence.NO_SOLUTION;
  }

  private static CovarModel model(Variant variant) {
    return switch (variant) {
      case PLAIN -> CovarModel.PLAIN;
      case ASYMMETRIC -> CovarModel.ASYMMETRIC;
      case VOLATILITY -> CovarModel.VOLATILITY;
      case STATE -> CovarModel.STATE;
    };
  }

  /** Stores the bases for next time. */
  List<Estimate> finish() {
    store.put(slot, id, new Starts(List.copyOf(bases)));
    return estimates;
  }
}
