package org.bankwatch.messages;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Every figure of a reading. The JSON field, the CSV column, the gauge, the schema and the table in
 * the docs follow from this list. Stored state refers to a field by position: only append.
 */
public enum Field implements Named {
  PRICE(Unit.MONEY, true, "The close, or the latest trade"),
  RETURN(Unit.DECIMAL, true, "Simple return since the last close, with splits and dividends"),
  DD(Unit.DISTANCE, true, "Headline distance-to-default; dd_basis names the model"),
  PD(Unit.PROBABILITY, true, "Headline one-year default probability"),
  DD_CHANGE(Unit.DISTANCE, true, "Change in dd since the last close that the market caused"),
  DD_MOVE(Unit.NUMBER, true, "dd_change as a log change; below a dd of 1, in points"),
  DD_DROP_5D(Unit.DECIMAL, true, "Market-caused fall of dd from its high of five trading days"),
  VOL_21D(Unit.DECIMAL, true, "Annualised volatility of 21 daily log returns"),
  VOL_63D(Unit.DECIMAL, true, "Annualised volatility of 63 daily log returns"),
  VOL_250D(Unit.DECIMAL, true, "Annualised volatility of 250 daily log returns"),
  VOL_50W(Unit.DECIMAL, true, "Annualised volatility of 50 weekly log returns"),
  VAR_95(Unit.DECIMAL, true, "Daily 95% value at risk, as a loss"),
  CVAR_95(Unit.DECIMAL, true, "Mean of the worst 5% of 250 daily log returns, as a loss"),
  GARCH_VARIANCE(Unit.NUMBER, true, "GARCH variance of the next day's return"),
  GARCH_VOL(Unit.DECIMAL, true, "Annualised GARCH volatility"),
  VOL_SPIKE(Unit.NUMBER, true, "garch_vol over vol_250d"),
  HALL_MILES_DD(Unit.DISTANCE, true, "Hall-Miles DD: one over garch_vol"),
  HALL_MILES_PD(Unit.PROBABILITY, true, "Normal PD of hall_miles_dd"),
  GARCH_M_DD(Unit.DISTANCE, true, "Bystrom's default measure from the bivariate GARCH-M"),
  GARCH_M_PD(Unit.PROBABILITY, true, "Normal PD of garch_m_dd"),
  EVT_PD(Unit.PROBABILITY, true, "PD under a generalised Pareto tail"),
  MERTON_DD(Unit.DISTANCE, true, "Merton DD on vol_63d"),
  MERTON_PD(Unit.PROBABILITY, true, "Normal PD of merton_dd"),
  MERTON_GARCH_DD(Unit.DISTANCE, true, "Merton DD on garch_vol"),
  MERTON_GARCH_PD(Unit.PROBABILITY, true, "Normal PD of merton_garch_dd"),
  MERTON_IMPLIED_DD(Unit.DISTANCE, true, "Merton DD on implied_vol"),
  MERTON_IMPLIED_PD(Unit.PROBABILITY, true, "Normal PD of merton_implied_dd"),
  DISTANCE_TO_CAPITAL(Unit.DISTANCE, true, "Merton distance to an 8% capital ratio"),
  KMV_ASSET_VOL(Unit.DECIMAL, true, "Asset volatility from the KMV iteration"),
  KMV_DD(Unit.DISTANCE, true, "KMV distance-to-default"),
  KMV_PD(Unit.PROBABILITY, true, "Normal PD of kmv_dd"),
  KMV_CSTDEV(Unit.DECIMAL, true, "Annualised deviation of the worst 5% of asset returns"),
  KMV_CDD(Unit.DISTANCE, true, "Conditional DD, on kmv_cstdev"),
  KMV_CPD(Unit.PROBABILITY, true, "Normal PD of kmv_cdd"),
  REAL_CAPITAL(Unit.DECIMAL, true, "Book equity over total assets, less kmv_cstdev"),
  REQUIRED_CAPITAL(Unit.DECIMAL, true, "Book equity over total assets, plus kmv_cstdev"),
  MAPPED_PD(Unit.PROBABILITY, true, "The headline dd in the user's DD-to-PD table"),
  IMPLIED_VOL(Unit.DECIMAL, true, "Volatility implied by options near the money"),
  CDS_SPREAD_BP(Unit.BASIS_POINTS, false, "The latest CDS spread"),
  CDS_PD(Unit.PROBABILITY, false, "PD implied by the CDS spread at 40% recovery"),
  CDS_CORRELATION(Unit.NUMBER, false, "Correlation of hall_miles_dd with the spread, 250 days"),
  SUB_DEBT_SPREAD_BP(Unit.BASIS_POINTS, false, "Subordinated yield over the government's"),
  RATING_PD(
      Unit.PROBABILITY, false, "Highest PD of the agencies' current ratings, in the user's table"),
  MARKET_CAP(Unit.MONEY, true, "The last known market cap, scaled by the price since"),
  TOTAL_ASSETS(Unit.MONEY, true, "Total assets in the last balance sheet known"),
  LIABILITIES(Unit.MONEY, true, "Total assets less book equity"),
  RATE(Unit.DECIMAL, true, "The risk-free rate used; absent where zero was used for want of one"),
  EQUITY_RATIO(Unit.DECIMAL, true, "market_cap over market_cap plus liabilities"),
  PRICE_TO_HIGH(Unit.DECIMAL, true, "Price over its highest close of 250 trading days"),
  UNEXPLAINED_JUMP(Unit.NUMBER, true, "New price over old at a suspected change of unit"),
  PEER_GAP(Unit.DECIMAL, false, "Cumulative return over 52 weeks less that of the peers"),
  PEER_GAP_BAND(Unit.DECIMAL, false, "The one-sided 95% band of peer_gap"),
  COVAR(Unit.DECIMAL, false, "The rest of the system's weekly 5% quantile, given distress here"),
  DELTA_COVAR(Unit.DECIMAL, false, "covar less its value when this bank is at its median"),
  MES(Unit.DECIMAL, false, "Mean loss on the index's worst 5% of days"),
  BETA(Unit.NUMBER, false, "Beta to the index, from GARCH-M's covariance"),
  LRMES(Unit.DECIMAL, false, "Expected loss of equity if the index falls by 40%"),
  SRISK(Unit.MONEY, false, "Capital shortfall if the index falls by 40%");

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

  public static final List<Field> ALL = List.of(values());

  private static final Map<String, Field> BY_NAME =
      Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Field::wireName, it -> it));

  private final Unit unit;
  private final boolean live;
  private final String description;
  private final String wireName = name().toLowerCase(Locale.ROOT);

  Field(Unit unit, boolean live, String description) {
    this.unit = unit;
    this.live = live;
    this.description = description;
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

  /** Whether live readings carry it too. */
  public boolean live() {
    return live;
  }

  public String description() {
    return description;
  }
}
