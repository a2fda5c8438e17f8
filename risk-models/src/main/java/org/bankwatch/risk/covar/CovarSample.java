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
import org.bankwatch.risk.quantile.Quantiles;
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
  private final double[] given;
  private final Regressor response;
  private final Map<Term, Column> columns = new EnumMap<>(Term.class);
  private double valueAtRisk = Double.NaN;
  private double median = Double.NaN;

  private record Column(Regressor regressor, double inDistress) {}

  private CovarSample(
      double[] target, double[] given, StateVariables state, double level, int[] periods) {
    this.allTarget = target;
    this.allGiven = given;
    this.state = state;
    this.level = level;
    this.periods = periods;
    this.given = pick(given);
    this.response = Regressor.of(pick(target));
  }

  /** The sample in the periods from {@code from} up to, but not including, {@code to}. */
  public static CovarSample of(
      double[] target, double[] given, StateVariables state, double level, int from, int to) {
    int[] periods = new int[to - from];
    int count = 0;
    for (int t = from; t < to; t++) {
      if (!Double.isNaN(target[t] + given[t])) {
        periods[count++] = t;
      }
    }
    return new CovarSample(target, given, state, level, Arrays.copyOf(periods, count));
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
        return new CovarSample(allTarget, allGiven, state, level, known);
      }
    }
    return this;
  }

  public int size() {
    return periods.length;
  }

  /** The given series' own quantile. */
  public double valueAtRisk() {
    if (Double.isNaN(valueAtRisk)) {
      valueAtRisk = Quantiles.of(given, level);
    }
    return valueAtRisk;
  }

  /** The given series' median. */
  public double median() {
    if (Double.isNaN(median)) {
      median = Quantiles.of(given, 0.5);
    }
    return median;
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
    Term onDistress = valueAtRisk() < 0 ? Term.BETA_DOWN : Term.BETA_UP;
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
        model, Covar.of(alpha, beta, valueAtRisk(), median()), fit.coefficients(), basis);
  }

  private QuantileRegression regression(CovarModel model) {
    List<Regressor> regressors = new ArrayList<>();
    for (Term term : model.terms()) {
      regressors.add(column(term).regressor());
    }
    return new QuantileRegression(response, regressors, level);
  }

  private Column column(Term term) {
    return columns.computeIfAbsent(term, this::build);
  }

  private Column build(Term term) {
    return switch (term) {
      case ALPHA -> new Column(Regressor.constant(size()), 1);
      case BETA -> new Column(Regressor.of(given), 0);
      case BETA_DOWN -> new Column(side(-1), 0);
      case BETA_UP -> new Column(side(1), 0);
      case BETA_VOLATILITY -> stateColumn(state.volatility(), HIGH_VOLATILITY);
      case BETA_EQUITY -> stateColumn(state.equity(), FALLING_MARKET);
      case BETA_CRISIS -> new Column(crisis(), 1);
    };
  }

  /** The given values of one sign, and zero for the rest. */
  private Regressor side(int sign) {
    double[] values = new double[size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = (given[i] + sign * Math.abs(given[i])) / 2;
    }
    return Regressor.of(values);
  }

  private Regressor crisis() {
    double[] values = new double[size()];
    Arrays.setAll(values, i -> periods[i] >= state.crisisFrom() && given[i] < 0 ? 1 : 0);
    return Regressor.of(values);
  }

  private Column stateColumn(double[] variable, double quantile) {
    double[] values = pick(variable);
    return new Column(Regressor.of(values), Quantiles.of(values, quantile));
  }

  private double[] pick(double[] series) {
    int count = periods.length;
    if (count > 0 && periods[count - 1] - periods[0] == count - 1) {
      return Arrays.copyOfRange(series, periods[0], periods[0] + count);
    }
    double[] values = new double[count];
    for (int i = 0; i < values.length; i++) {
      values[i] = series[periods[i]];
    }
    return values;
  }
}
