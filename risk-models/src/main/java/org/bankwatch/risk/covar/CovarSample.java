package org.bankwatch.risk.covar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bankwatch.risk.quantile.Interval;
import org.bankwatch.risk.quantile.QuantileFit;
import org.bankwatch.risk.quantile.QuantileRegression;
import org.bankwatch.risk.quantile.Regressor;

/**
 * The periods in which both a target and a given series have a value. The models fitted to it share
 * its columns and quantiles, which it works out on first use: it is for one thread.
 */
public final class CovarSample {
  /** The quantile of the thesis. */
  public static final double LEVEL = 0.05;

  private static final double HIGH_VOLATILITY = 0.75;
  private static final double FALLING_MARKET = 0.25;

  private final double[] allTarget;
  private final double[] allGiven;
  private final StateVariables state;
  private final double level;
  private final int[] periods;
  private final SampleColumns source;
  private final SampleColumns.Picked given;
  private final Regressor response;
  private final Map<Term, Column> columns = new EnumMap<>(Term.class);

  private record Column(Regressor regressor, double inDistress) {}

  private CovarSample(
      double[] target,
      double[] given,
      StateVariables state,
      double level,
      int[] periods,
      SampleColumns source) {
    this.allTarget = target;
    this.allGiven = given;
    this.state = state;
    this.level = level;
    this.periods = periods;
    this.source = source;
    this.given = source.pick(given, periods);
    this.response = source.pick(target, periods).regressor;
  }

  /** The sample in the periods from {@code from} up to, but not including, {@code to}. */
  public static CovarSample of(
      double[] target, double[] given, StateVariables state, double level, int from, int to) {
    return of(target, given, state, level, from, to, new SampleColumns());
  }

  /** The same, sharing its columns with other samples. */
  public static CovarSample of(
      double[] target,
      double[] given,
      StateVariables state,
      double level,
      int from,
      int to,
      SampleColumns source) {
    int[] periods = new int[to - from];
    int count = 0;
    for (int t = from; t < to; t++) {
      if (!Double.isNaN(target[t] + given[t])) {
        periods[count++] = t;
      }
    }
    return new CovarSample(
        target,
        given,
        state,
        level,
        count == periods.length ? periods : Arrays.copyOf(periods, count),
        source);
  }

  /** The part of the sample that has the state variables that a model needs. */
  public CovarSample completeFor(CovarModel model) {
    CovarSample sample = this;
    if (model.terms().contains(Term.BETA_VOLATILITY)) {
      sample = sample.having(state.volatility());
    }
    return model.terms().contains(Term.BETA_EQUITY) ? sample.having(state.equity()) : sample;
  }

  private CovarSample having(double[] variable) {
    for (int period : periods) {
      if (Double.isNaN(variable[period])) {
        int[] known = Arrays.stream(periods).filter(t -> !Double.isNaN(variable[t])).toArray();
        return new CovarSample(allTarget, allGiven, state, level, known, source);
      }
    }
    return this;
  }

  public int size() {
    return periods.length;
  }

  /** The given series' own quantile. */
  public double valueAtRisk() {
    return given.quantile(level);
  }

  /** The given series' median. */
  public double median() {
    return given.quantile(0.5);
  }

  /**
   * Fits a model that this sample is {@link #completeFor complete for}; empty if the terms are
   * dependent, as when the given series never moves.
   *
   * @param start an earlier fit's basis, or nothing
   */
  public Optional<CovarFit> fit(CovarModel model, int... start) {
    if (size() < model.terms().size()) {
      return Optional.empty();
    }
    int[] rows = new int[start.length];
    for (int k = 0; k < rows.length; k++) {
      // A period that has left the sample gives way to the next one in it.
      int found = Arrays.binarySearch(periods, start[k]);
      rows[k] = found >= 0 ? found : -found - 1;
    }
    return regression(model).fit(rows).map(fit -> evaluate(model, fit));
  }

  /** The rank-inversion intervals of a fit to this sample, in the order of its terms. */
  public List<Interval> intervals(CovarFit fit, double confidence) {
    int[] rows = Arrays.stream(fit.basis()).map(t -> Arrays.binarySearch(periods, t)).toArray();
    return regression(fit.model()).intervals(new QuantileFit(fit.coefficients(), rows), confidence);
  }

  private CovarFit evaluate(CovarModel model, QuantileFit fit) {
    double valueAtRisk = valueAtRisk();
    Term onDistress = valueAtRisk < 0 ? Term.BETA_DOWN : Term.BETA_UP;
    double alpha = 0;
    double beta = 0;
    int[] basis = new int[fit.basis().length];
    for (int j = 0; j < basis.length; j++) {
      Term term = model.terms().get(j);
      if (term == Term.BETA || term == onDistress) {
        beta = fit.coefficients()[j];
      } else {
        alpha += fit.coefficients()[j] * column(term).inDistress();
      }
      basis[j] = periods[fit.basis()[j]];
    }
    return new CovarFit(
        model, Covar.of(alpha, beta, valueAtRisk, median()), fit.coefficients(), basis);
  }

  private QuantileRegression regression(CovarModel model) {
    List<Regressor> regressors = new ArrayList<>();
    for (Term term : model.terms()) {
      regressors.add(column(term).regressor());
    }
    return new QuantileRegression(response, regressors, level);
  }

  private Column column(Term term) {
    Column column = columns.get(term);
    if (column == null) {
      column = build(term);
      columns.put(term, column);
    }
    return column;
  }

  private Column build(Term term) {
    return switch (term) {
      case ALPHA -> new Column(Regressor.constant(size()), 1);
      case BETA -> new Column(given.regressor, 0);
      case BETA_DOWN -> new Column(side(-1), 0);
      case BETA_UP -> new Column(side(1), 0);
      case BETA_VOLATILITY -> stateColumn(state.volatility(), HIGH_VOLATILITY);
      case BETA_EQUITY -> stateColumn(state.equity(), FALLING_MARKET);
      case BETA_CRISIS -> new Column(crisis(), 1);
    };
  }

  /** The given values of one sign, and zero for the rest. */
  private Regressor side(int sign) {
    double[] all = given.values;
    double[] values = new double[all.length];
    for (int i = 0; i < values.length; i++) {
      values[i] = (all[i] + sign * Math.abs(all[i])) / 2;
    }
    return Regressor.of(values);
  }

  private Regressor crisis() {
    double[] values = new double[size()];
    Arrays.setAll(values, i -> periods[i] >= state.crisisFrom() && given.values[i] < 0 ? 1 : 0);
    return Regressor.of(values);
  }

  private Column stateColumn(double[] variable, double quantile) {
    SampleColumns.Picked picked = source.pick(variable, periods);
    return new Column(picked.regressor, picked.quantile(quantile));
  }
}
