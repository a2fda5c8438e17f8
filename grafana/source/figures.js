/** The charts of one bank and of a whole system, which a live dashboard and the history each fill from their own source. */
/** @import { Look, Panel, Query } from "./schema.js" */
import {
  ABOUT_CHANCE,
  ABOUT_CHANCE_AXIS,
  ABOUT_PD_AXIS,
  BASIS_POINTS,
  CHANCE_AXIS,
  MONEY,
  NUMBER,
  PD_AXIS,
  PERCENT,
  SEVERITY,
} from "./looks.js";
import { chart } from "./panels.js";

/** @typedef {{ title: string, about: string, look: Look, log?: true | "years", fields: Record<string, string> }} Figures */

/** @type {Figures[]} */
export const OF_A_BANK = [
  {
    title: "Chance of failure",
    about: `${ABOUT_CHANCE} It needs a year of closes. ${ABOUT_CHANCE_AXIS}`,
    look: CHANCE_AXIS,
    log: true,
    fields: {
      failure_pd_1y: "Within a year",
      failure_pd_3m: "Three months",
      failure_pd_1m: "One month",
    },
  },
  {
    title: "Distance-to-default, every model",
    about:
      "Standard deviations between the bank and default within a year; lower is worse. The models " +
      "differ in level, so read the direction: a fall in all of them is the signal. Hall-Miles and " +
      "GARCH-M use prices alone; the others add leverage. A model that lacks its inputs has no line.",
    look: NUMBER,
    fields: {
      merton_garch_dd: "Merton, GARCH volatility",
      merton_dd: "Merton, 63-day volatility",
      merton_implied_dd: "Merton, implied volatility",
      hall_miles_dd: "Hall-Miles",
      garch_m_dd: "GARCH-M",
      kmv_dd: "KMV",
      kmv_cdd: "KMV, worst 5% of days",
      distance_to_capital: "Distance to 8% capital",
    },
  },
  {
    title: "What the chance of failure rests on",
    about:
      "Its two inputs. The price is a share of its highest close of the year, and the return " +
      "includes dividends. A fall in either raises the chance.",
    look: PERCENT,
    fields: { price_to_high: "Price against its high", return_250d: "Return over a year" },
  },
  {
    title: "Market-implied PD, every model",
    about:
      "One-year default probabilities. All but the rating's and your table's are market signals, " +
      "not default frequencies. The normal models understate small risks; the extreme-value line " +
      "allows for fat tails. Market PDs far above the rating's mean that the agency may be late. " +
      ABOUT_PD_AXIS,
    look: PD_AXIS,
    log: true,
    fields: {
      merton_garch_pd: "Merton, GARCH volatility",
      merton_pd: "Merton, 63-day volatility",
      merton_implied_pd: "Merton, implied volatility",
      hall_miles_pd: "Hall-Miles",
      garch_m_pd: "GARCH-M",
      kmv_pd: "KMV",
      kmv_cpd: "KMV, worst 5% of days",
      evt_pd: "Extreme-value tail",
      mapped_pd: "Your DD-to-PD table",
      cds_pd: "CDS",
      rating_pd: "Rating",
    },
  },
  {
    title: "Share price",
    about:
      "The traded price, in the bank's currency and not adjusted for splits. In the history " +
      "the axis is logarithmic, so equal steps are equal percentage moves.",
    look: NUMBER,
    log: "years",
    fields: { price: "Price" },
  },
  {
    title: "Volatility of the share",
    about:
      "Annualised. GARCH reacts within a day and the long windows slowly, so GARCH far above the " +
      "250-day line is a new shock. Implied volatility is what options buyers expect.",
    look: PERCENT,
    fields: {
      garch_vol: "GARCH",
      vol_21d: "21 days",
      vol_63d: "63 days",
      vol_250d: "250 days",
      vol_50w: "50 weeks",
      implied_vol: "Implied",
    },
  },
  {
    title: "Capital",
    about:
      "Shares of assets. Market equity is the cushion as investors value it. Real capital is book " +
      "capital less a bad year's swing in asset value; below zero, such a year would use it up. " +
      "Required capital is what would leave today's ratio standing after that year.",
    look: PERCENT,
    fields: {
      equity_ratio: "Market equity",
      real_capital: "Real capital",
      required_capital: "Required capital",
    },
  },
  {
    title: "Loss on a bad day",
    about:
      "Shares of the price; higher is worse. VaR is exceeded on one day in twenty, and CVaR is the " +
      "mean of those days. MES is the mean loss on the market's worst days, not the bank's own.",
    look: PERCENT,
    fields: { var_95: "VaR 95%", cvar_95: "CVaR 95%", mes: "MES" },
  },
  {
    title: "Return against peers",
    about:
      "The bank's return over 52 weeks less that of its peers, as of the last close. Below the " +
      "band, the gap is larger than chance explains: the trouble is the bank's, not the market's.",
    look: PERCENT,
    fields: { peer_gap: "Gap", peer_gap_band: "95% band" },
  },
  {
    title: "Debt-market spreads",
    about:
      "What creditors charge for the bank's risk, as of the last close; higher is worse. A rise " +
      "confirms a falling DD from an independent market. Empty unless you supply the quotes.",
    look: BASIS_POINTS,
    fields: { cds_spread_bp: "CDS", sub_debt_spread_bp: "Subordinated debt" },
  },
  {
    title: "Effect on the system",
    about:
      "CoVaR is the weekly growth of the other banks' assets in a one-in-twenty week, given that " +
      "this bank is in distress. ΔCoVaR is the part that the distress adds. More negative is worse.",
    look: PERCENT,
    fields: { covar: "CoVaR", delta_covar: "ΔCoVaR" },
  },
  {
    title: "Spillovers",
    about:
      "To others: the shares of the other banks' price variances that are owed to shocks here, " +
      "summed. From others: the share of its own that is owed to them. Renewed each week.",
    look: PERCENT,
    fields: { spillover_to: "To others", spillover_from: "From others" },
  },
  {
    title: "Capital shortfall in a crisis",
    about:
      "SRISK is the capital that the bank would lack if the index fell by 40%, in the money unit " +
      "of your balance sheets. Compare it with the market cap: a larger shortfall is hard to raise.",
    look: MONEY,
    fields: { srisk: "SRISK", market_cap: "Market cap" },
  },
];

/** @type {Figures[]} */
export const OF_A_SYSTEM = [
  {
    title: "Chance that two or more banks fail",
    about:
      "Within a year, allowing for how the banks move together. It grows with their number, so " +
      `compare a system with its own past. ${ABOUT_CHANCE_AXIS}`,
    look: CHANCE_AXIS,
    log: true,
    fields: { joint_failure_pd: "Two or more" },
  },
  {
    title: "Failures expected within a year",
    about: "The sum of the banks' chances of failure.",
    look: { ...NUMBER, min: 0 },
    fields: { expected_failures: "Banks" },
  },
  {
    title: "The banks as one portfolio",
    about:
      "Shocks that offset each other make the portfolio safer than its average bank. The spread " +
      "between the two closes as the banks come to move as one.",
    look: NUMBER,
    fields: { portfolio_dd: "Portfolio DD", average_dd: "Average DD", dd_spread: "Spread" },
  },
  {
    title: "Moving as one",
    about:
      "Absorption is the share of price moves that a few common factors explain. Spillover is the " +
      "share of a bank's variance that is owed to the others. Higher is more fragile. Both are weekly.",
    look: PERCENT,
    fields: { absorption_ratio: "Absorption ratio", spillover_index: "Spillover index" },
  },
];

/** By a line's place in its chart, so that both dashboards give a model the same colour. */
const COLORS = [
  "blue",
  "orange",
  "purple",
  "yellow",
  "#3fc5c9",
  "red",
  "green",
  "#f58fc6",
  "#a9743b",
  "super-light-blue",
  "#9aa62c",
  "dark-purple",
];

export const ALERT_HEADINGS = [
  { title: "Severity", look: SEVERITY, width: 90 },
  { title: "Rule", width: 190 },
  { title: "What happened" },
];

/**
 * @param {Figures[]} figures
 * @param {(fields: Record<string, string>) => Query[]} queriesOf takes titles by field name
 * @param {"hours" | "years"} span a log axis covers whole powers of ten, which hides a day's move
 * @returns {Panel[]}
 */
export function charts(figures, queriesOf, span) {
  return figures.map(({ fields, log, ...spec }) =>
    chart({
      ...spec,
      log: log === true || log === span,
      queries: queriesOf(fields),
      colors: Object.fromEntries(
        Object.values(fields).map((title, index) => [title, COLORS[index]]),
      ),
    }),
  );
}
