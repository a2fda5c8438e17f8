package org.bankwatch.messages;

import static org.bankwatch.messages.Field.Danger.HIGH;
import static org.bankwatch.messages.Field.Danger.LOW;
import static org.bankwatch.messages.Field.Range.ANY;
import static org.bankwatch.messages.Field.Range.FRACTION;
import static org.bankwatch.messages.Field.Range.GROWTH;
import static org.bankwatch.messages.Field.Range.MODERATE;
import static org.bankwatch.messages.Field.Range.POSITIVE;
import static org.bankwatch.messages.Field.Range.VOLATILITY;
import static org.bankwatch.messages.Field.Role.CONTEXT;
import static org.bankwatch.messages.Field.Role.REPEAT;
import static org.bankwatch.messages.Field.Role.SIGNAL;
import static org.bankwatch.messages.Field.Role.SYSTEM;
import static org.bankwatch.messages.Field.Unit.BASIS_POINTS;
import static org.bankwatch.messages.Field.Unit.DECIMAL;
import static org.bankwatch.messages.Field.Unit.DISTANCE;
import static org.bankwatch.messages.Field.Unit.MONEY;
import static org.bankwatch.messages.Field.Unit.NUMBER;
import static org.bankwatch.messages.Field.Unit.PROBABILITY;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Every figure of a reading or of a whole system. The JSON field, the CSV column, the gauge, the
 * schema and the table in the docs follow from this list. Stored state refers to a field by
 * position: only append.
 */
public enum Field implements Named {
  // spotless:off
  PRICE(MONEY, POSITIVE, LOW, CONTEXT, true, "the share price",
      "The close, or the latest trade"),
  RETURN(DECIMAL, GROWTH, LOW, CONTEXT, true, "the day's return",
      "Simple return since the last close, with splits and dividends"),
  DD(DISTANCE, ANY, LOW, SIGNAL, true, "the distance-to-default",
      "Headline distance-to-default; dd_basis names the model"),
  PD(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the market-implied default probability",
      "The market-implied figure: the normal PD of dd. It is no frequency of failure"),
  DD_CHANGE(DISTANCE, ANY, LOW, CONTEXT, true, "the day's change in the distance-to-default",
      "Change in dd since the last close that the market caused"),
  DD_MOVE(NUMBER, ANY, LOW, CONTEXT, true, "the day's log change in the distance-to-default",
      "dd_change as a log change; below a dd of 1, in points"),
  DD_DROP_5D(DECIMAL, FRACTION, HIGH, SIGNAL, true, "the five-day drop in the distance-to-default",
      "Market-caused fall of dd from its high of five trading days"),
  VOL_21D(DECIMAL, VOLATILITY, HIGH, SIGNAL, true, "one-month volatility",
      "Annualised volatility of 21 daily log returns"),
  VOL_63D(DECIMAL, VOLATILITY, HIGH, SIGNAL, true, "three-month volatility",
      "Annualised volatility of 63 daily log returns"),
  VOL_250D(DECIMAL, VOLATILITY, HIGH, SIGNAL, true, "one-year volatility",
      "Annualised volatility of 250 daily log returns"),
  VOL_50W(DECIMAL, VOLATILITY, HIGH, SIGNAL, true, "weekly volatility",
      "Annualised volatility of 50 weekly log returns"),
  VAR_95(DECIMAL, MODERATE, HIGH, REPEAT, true, "value at risk",
      "Daily 95% value at risk, as a loss"),
  CVAR_95(DECIMAL, MODERATE, HIGH, SIGNAL, true, "the mean loss on the worst days",
      "Mean of the worst 5% of 250 daily log returns, as a loss"),
  GARCH_VARIANCE(NUMBER, ANY, HIGH, REPEAT, true, "the GARCH variance",
      "GARCH variance of the next day's return"),
  GARCH_VOL(DECIMAL, VOLATILITY, HIGH, REPEAT, true, "GARCH volatility",
      "Annualised GARCH volatility"),
  VOL_SPIKE(NUMBER, ANY, HIGH, SIGNAL, true, "volatility over its level of the year",
      "garch_vol over vol_250d"),
  HALL_MILES_DD(DISTANCE, ANY, LOW, SIGNAL, true, "the Hall-Miles distance",
      "Hall-Miles DD: one over garch_vol"),
  HALL_MILES_PD(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the Hall-Miles PD",
      "Normal PD of hall_miles_dd"),
  GARCH_M_DD(DISTANCE, ANY, LOW, SIGNAL, true, "the GARCH-M distance",
      "Bystrom's default measure from the bivariate GARCH-M"),
  GARCH_M_PD(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the GARCH-M PD",
      "Normal PD of garch_m_dd"),
  EVT_PD(PROBABILITY, FRACTION, HIGH, SIGNAL, true, "the extreme-value PD",
      "PD under a generalised Pareto tail"),
  MERTON_DD(DISTANCE, ANY, LOW, SIGNAL, true, "the Merton distance",
      "Merton DD on vol_63d"),
  MERTON_PD(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the Merton PD",
      "Normal PD of merton_dd"),
  MERTON_GARCH_DD(DISTANCE, ANY, LOW, SIGNAL, true, "the Merton-GARCH distance",
      "Merton DD on garch_vol"),
  MERTON_GARCH_PD(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the Merton-GARCH PD",
      "Normal PD of merton_garch_dd"),
  MERTON_IMPLIED_DD(DISTANCE, ANY, LOW, SIGNAL, true, "the option-implied distance",
      "Merton DD on implied_vol"),
  MERTON_IMPLIED_PD(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the option-implied PD",
      "Normal PD of merton_implied_dd"),
  DISTANCE_TO_CAPITAL(DISTANCE, ANY, LOW, SIGNAL, true, "the distance to capital",
      "Merton distance to an 8% capital ratio"),
  KMV_ASSET_VOL(DECIMAL, VOLATILITY, HIGH, SIGNAL, true, "asset volatility",
      "Asset volatility from the KMV iteration"),
  KMV_DD(DISTANCE, ANY, LOW, SIGNAL, true, "the KMV distance",
      "KMV distance-to-default"),
  KMV_PD(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the KMV PD",
      "Normal PD of kmv_dd"),
  KMV_CSTDEV(DECIMAL, MODERATE, HIGH, SIGNAL, true, "asset volatility on the worst days",
      "Annualised deviation of the worst 5% of asset returns"),
  KMV_CDD(DISTANCE, ANY, LOW, SIGNAL, true, "the conditional distance",
      "Conditional DD, on kmv_cstdev"),
  KMV_CPD(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the conditional PD",
      "Normal PD of kmv_cdd"),
  REAL_CAPITAL(DECIMAL, MODERATE, LOW, SIGNAL, true, "real capital",
      "Book equity over total assets, less kmv_cstdev"),
  REQUIRED_CAPITAL(DECIMAL, MODERATE, HIGH, SIGNAL, true, "required capital",
      "Book equity over total assets, plus kmv_cstdev"),
  MAPPED_PD(PROBABILITY, FRACTION, HIGH, SIGNAL, true, "the mapped PD",
      "The headline dd in the user's DD-to-PD table"),
  IMPLIED_VOL(DECIMAL, VOLATILITY, HIGH, SIGNAL, true, "implied volatility",
      "Volatility implied by options near the money"),
  CDS_SPREAD_BP(BASIS_POINTS, ANY, HIGH, SIGNAL, false, "the CDS spread",
      "The latest CDS spread"),
  CDS_PD(PROBABILITY, FRACTION, HIGH, REPEAT, false, "the CDS-implied PD",
      "PD implied by the CDS spread at 40% recovery"),
  CDS_CORRELATION(NUMBER, ANY, HIGH, CONTEXT, false, "the correlation with the CDS spread",
      "Correlation of hall_miles_dd with the spread, 250 days"),
  SUB_DEBT_SPREAD_BP(BASIS_POINTS, ANY, HIGH, SIGNAL, false, "the subordinated spread",
      "Subordinated yield over the government's"),
  RATING_PD(PROBABILITY, FRACTION, HIGH, SIGNAL, false, "the ratings' PD",
      "Highest PD of the agencies' current ratings, in the user's table"),
  MARKET_CAP(MONEY, ANY, LOW, CONTEXT, true, "the market cap",
      "The last known market cap, scaled by the price since"),
  TOTAL_ASSETS(MONEY, ANY, HIGH, CONTEXT, true, "the total of assets",
      "Total assets in the last balance sheet known"),
  LIABILITIES(MONEY, ANY, HIGH, CONTEXT, true, "the total of liabilities",
      "Total assets less book equity"),
  RATE(DECIMAL, MODERATE, HIGH, CONTEXT, true, "the risk-free rate",
      "The risk-free rate used; absent where zero was used for want of one"),
  EQUITY_RATIO(DECIMAL, FRACTION, LOW, SIGNAL, true, "the market equity ratio",
      "market_cap over market_cap plus liabilities"),
  PRICE_TO_HIGH(DECIMAL, FRACTION, LOW, SIGNAL, true, "the price against its high of the year",
      "Price over its highest close of 250 trading days"),
  UNEXPLAINED_JUMP(NUMBER, ANY, LOW, CONTEXT, true, "the unexplained jump",
      "New price over old at a suspected change of unit"),
  PEER_GAP(DECIMAL, MODERATE, LOW, SIGNAL, false, "the year's return less the peers'",
      "Cumulative return over 52 weeks less that of the peers"),
  PEER_GAP_BAND(DECIMAL, MODERATE, HIGH, CONTEXT, false, "the band of the peer gap",
      "The one-sided 95% band of peer_gap"),
  COVAR(DECIMAL, MODERATE, LOW, SIGNAL, false, "CoVaR",
      "The rest of the system's weekly 5% quantile, given distress here"),
  DELTA_COVAR(DECIMAL, MODERATE, LOW, SIGNAL, false, "delta CoVaR",
      "covar less its value when this bank is at its median"),
  MES(DECIMAL, MODERATE, HIGH, SIGNAL, false, "the marginal expected shortfall",
      "Mean loss on the index's worst 5% of days"),
  BETA(NUMBER, ANY, HIGH, SIGNAL, false, "beta",
      "Beta to the index, from GARCH-M's covariance"),
  LRMES(DECIMAL, MODERATE, HIGH, REPEAT, false, "the loss in a crisis",
      "Expected loss of equity if the index falls by 40%"),
  SRISK(MONEY, ANY, HIGH, SIGNAL, false, "the capital shortfall",
      "Capital shortfall if the index falls by 40%"),
  RETURN_250D(DECIMAL, GROWTH, LOW, SIGNAL, true, "the year's return",
      "Simple return over 250 trading days, with splits and dividends"),
  FAILURE_PD_1M(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the chance of failure within a month",
      "Chance of failure, resolution, rescue or forced sale within 30 days"),
  FAILURE_PD_3M(PROBABILITY, FRACTION, HIGH, REPEAT, true, "the chance of failure within three months",
      "Chance of failure, resolution, rescue or forced sale within 91 days"),
  FAILURE_PD_1Y(PROBABILITY, FRACTION, HIGH, SIGNAL, true, "the chance of failure within a year",
      "Chance of failure, resolution, rescue or forced sale within 365 days"),
  FAILURE_MOVE_1M(NUMBER, ANY, HIGH, CONTEXT, true, "the day's move in the one-month chance",
      "Log change of failure_pd_1m since the last close, under one model"),
  FAILURE_MOVE_3M(NUMBER, ANY, HIGH, CONTEXT, true, "the day's move in the three-month chance",
      "Log change of failure_pd_3m since the last close, under one model"),
  FAILURE_MOVE_1Y(NUMBER, ANY, HIGH, CONTEXT, true, "the day's move in the one-year chance",
      "Log change of failure_pd_1y since the last close, under one model"),
  FAILURE_FACTOR_DRAWDOWN(NUMBER, POSITIVE, HIGH, CONTEXT, true, "the drawdown's factor",
      "Factor by which the fall from the high multiplies failure_pd_1y"),
  FAILURE_FACTOR_YEAR_LOSS(NUMBER, POSITIVE, HIGH, CONTEXT, true, "the year's factor",
      "Factor by which the year's return multiplies failure_pd_1y"),
  FAILURE_CHANGE_5D(NUMBER, POSITIVE, HIGH, CONTEXT, true, "the week's factor on the chance",
      "failure_pd_1y over its value five trading days ago, under one model"),
  FAILURE_CHANGE_DRAWDOWN(NUMBER, POSITIVE, HIGH, CONTEXT, true, "the drawdown's change",
      "The factor in failure_change_5d that comes from the fall from the high"),
  FAILURE_CHANGE_YEAR_LOSS(NUMBER, POSITIVE, HIGH, CONTEXT, true, "the year's change",
      "The factor in failure_change_5d that comes from the year's return"),
  SPILLOVER_TO(DECIMAL, POSITIVE, HIGH, CONTEXT, false, "the spillover to other banks",
      "Sum of the shares of the other banks' variances owed to shocks here"),
  SPILLOVER_FROM(DECIMAL, FRACTION, HIGH, CONTEXT, false, "the spillover from other banks",
      "Share of this bank's variance owed to shocks to the others"),
  MEMBERS(NUMBER, POSITIVE, LOW, SYSTEM, false, "the number of members",
      "Banks with a close that day, and on 240 of the system's last 250 trading days"),
  PORTFOLIO_DD(DISTANCE, ANY, LOW, SYSTEM, false, "the portfolio's distance-to-default",
      "Distance-to-default of the members taken as one"),
  AVERAGE_DD(DISTANCE, ANY, LOW, SYSTEM, false, "the average distance-to-default",
      "Mean of the members' own distances, at the portfolio's weights"),
  DD_SPREAD(DISTANCE, ANY, LOW, SYSTEM, false, "the portfolio's distance less the average",
      "portfolio_dd less average_dd; it closes as the banks come to move as one"),
  PORTFOLIO_MEMBERS(NUMBER, POSITIVE, LOW, SYSTEM, false, "the number of banks in the portfolio",
      "Members that are in portfolio_dd and average_dd"),
  PORTFOLIO_LIABILITIES(MONEY, ANY, HIGH, SYSTEM, false, "the total of the portfolio's liabilities",
      "Their summed liabilities; absent where the distances are from prices alone"),
  ABSORPTION_RATIO(DECIMAL, FRACTION, HIGH, SYSTEM, false, "the absorption ratio",
      "Share of the correlation matrix in its largest fifth of eigenvalues; weekly"),
  SPILLOVER_INDEX(DECIMAL, FRACTION, HIGH, SYSTEM, false, "the spillover index",
      "Mean share of a member's variance owed to shocks to the others; weekly"),
  EXPECTED_FAILURES(NUMBER, POSITIVE, HIGH, SYSTEM, false, "the expected number of failures",
      "Sum of the members' failure_pd_1y"),
  JOINT_FAILURE_PD(PROBABILITY, FRACTION, HIGH, SYSTEM, false,
      "the chance that two or more banks fail within a year",
      "Chance that two or more members fail within a year"),
  FAILURE_MEMBERS(NUMBER, POSITIVE, LOW, SYSTEM, false, "the number of banks with a failure probability",
      "Members that are in expected_failures and joint_failure_pd");
  // spotless:on

  /** How to show a figure. */
  public enum Unit implements Named {
    /** Standard deviations. */
    DISTANCE,
    /** Best read on a log axis. */
    PROBABILITY,
    /** A fraction: 0.05 is 5%. */
    DECIMAL,
    BASIS_POINTS,
    MONEY,
    NUMBER
  }

  /** The values that a figure can take. No volatility is as large as 40: that is meant as 40%. */
  public enum Range {
    ANY(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY),
    POSITIVE(0, Double.POSITIVE_INFINITY),
    FRACTION(0, 1),
    GROWTH(-1, 10),
    VOLATILITY(0, 10),
    MODERATE(-10, 10);

    public final double least;
    public final double most;

    Range(double least, double most) {
      this.least = least;
      this.most = most;
    }
  }

  /** Which end of a figure's scale is the dangerous one. */
  public enum Danger implements Named {
    LOW,
    HIGH
  }

  /** What a figure is to the scorecard, which ranks only signals. */
  public enum Role {
    SIGNAL,
    /** It orders the days exactly as the figure that it is worked out from. */
    REPEAT,
    /** An input, a size or a day's move. */
    CONTEXT,
    /** A figure of a whole system. Its aggregate carries it, and no reading does. */
    SYSTEM
  }

  /** Every constant. */
  public static final List<Field> BY_POSITION = List.of(values());

  /** The figures of a reading. */
  public static final List<Field> ALL =
      BY_POSITION.stream().filter(it -> it.role != SYSTEM).toList();

  /** The figures of a whole system. */
  public static final List<Field> OF_SYSTEMS =
      BY_POSITION.stream().filter(it -> it.role == SYSTEM).toList();

  private static final Map<String, Field> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Field::wireName, it -> it));

  private final Unit unit;
  private final Range range;
  private final Danger danger;
  private final Role role;
  private final boolean live;
  private final String label;
  private final String description;
  private final String wireName = name().toLowerCase(Locale.ROOT);

  Field(Unit unit, Range range, Danger danger, Role role, boolean live, String label, String text) {
    this.unit = unit;
    this.range = range;
    this.danger = danger;
    this.role = role;
    this.live = live;
    this.label = label;
    description = text;
  }

  public static Optional<Field> named(String wireName) {
    return Optional.ofNullable(BY_NAME.get(wireName));
  }

  @Override
  public String wireName() {
    return wireName;
  }

  public Unit unit() {
    return unit;
  }

  public Range range() {
    return range;
  }

  public Danger danger() {
    return danger;
  }

  public Role role() {
    return role;
  }

  /** Its name in a sentence, such as "the share price". */
  public String label() {
    return label;
  }

  /** Whether live readings carry it too. */
  public boolean live() {
    return live;
  }

  public String description() {
    return description;
  }
}
