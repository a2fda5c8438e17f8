package org.bankwatch.risk.covar;

import java.util.Arrays;

/**
 * The sums behind a system's weighted growth. Leaving one bank out is then a subtraction, so the
 * work for all banks is linear in their number.
 *
 * @param banks how many have weight in each period
 */
public record SystemGrowth(double[] banks, double[] weights, double[] weightedRates) {

  /** The whole system's growth. */
  public double[] rates() {
    return ratesWithout(new AssetGrowth(new double[0], new double[0], 0));
  }

  /** The growth of the others, given a bank that is in the sums; NaN where there is none. */
  public double[] ratesWithout(AssetGrowth bank) {
    double[] rates = new double[banks.length];
    for (int t = 0; t < rates.length; t++) {
      double own = t < bank.weights().length ? bank.weights()[t] : 0;
      double rest = own > 0 ? weightedRates[t] - own * bank.rates()[t] : weightedRates[t];
      boolean others = banks[t] > (own > 0 ? 1 : 0) && weights[t] > own;
      rates[t] = others ? rest / (weights[t] - own) : Double.NaN;
    }
    return rates;
  }

  /** Collects the sums. The order of the calls decides their rounding. */
  public static final class Builder {
    private final SystemGrowth sums;

    public Builder(int periods) {
      sums = new SystemGrowth(new double[periods], new double[periods], new double[periods]);
    }

    /** Goes on from earlier sums. */
    public Builder(SystemGrowth earlier, int periods) {
      sums = earlier.resized(periods);
    }

    public Builder add(AssetGrowth bank) {
      return add(bank, 0);
    }

    /** Adds a bank whose series starts at {@code firstPeriod}. */
    public Builder add(AssetGrowth bank, int firstPeriod) {
      for (int t = 0; t < bank.rates().length; t++) {
        count(bank, t, firstPeriod + t, 1);
      }
      return this;
    }

    /** Puts a bank's revised series, which may be longer, in place of the one added before. */
    public Builder replace(AssetGrowth old, AssetGrowth revised) {
      for (int t = 0; t < revised.rates().length; t++) {
        if (t >= old.rates().length) {
          count(revised, t, t, 1);
        } else if (old.weights()[t] != revised.weights()[t]
            || old.rates()[t] != revised.rates()[t]) {
          count(old, t, t, -1);
          count(revised, t, t, 1);
        }
      }
      return this;
    }

    private void count(AssetGrowth bank, int own, int period, int sign) {
      double weight = bank.weights()[own];
      if (weight > 0) {
        sums.banks[period] += sign;
        sums.weights[period] += sign * weight;
        sums.weightedRates[period] += sign * weight * bank.rates()[own];
      }
    }

    public SystemGrowth build() {
      return sums.resized(sums.banks.length);
    }
  }

  private SystemGrowth resized(int periods) {
    return new SystemGrowth(
        Arrays.copyOf(banks, periods),
        Arrays.copyOf(weights, periods),
        Arrays.copyOf(weightedRates, periods));
  }
}
