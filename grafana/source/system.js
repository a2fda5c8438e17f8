import { OF_A_SYSTEM, charts } from "./figures.js";
import * as look from "./looks.js";
import { bars, chart, dashboard, matrix, stat, table } from "./panels.js";
import { api, columns, labelVariable, line, now } from "./queries.js";

/**
 * @param {string} name
 * @param {string} [where]
 */
function whole(name, where = "") {
  return `max(bankwatch_aggregate_${name}{system="$system", scope="system"${where}})`;
}

/** @param {string} field one of a whole system's */
const figure = (field) => `max(bankwatch_${field}{system="$system"})`;

/** @param {string} field */
const byBank = (field) => `max by (system, symbol) (bankwatch_${field}{system="$system"})`;

const NET_SPILLOVER = `(${byBank("spillover_to")} - ${byBank("spillover_from")})`;

/** @param {string} name */
function parts(name) {
  return `max by (scope, name) (bankwatch_aggregate_${name}{system="$system"})`;
}

/**
 * @param {string} series
 * @param {string} [sign]
 */
function largest(series, sign = "") {
  return `sort_desc(topk(15, ${sign}max by (system, symbol) (${series})))`;
}

/**
 * @param {string} by
 * @param {string} where
 */
function deltaCovar(by, where) {
  return `max by (${by}) (bankwatch_systemic_delta_covar{system="$system", ${where}})`;
}

const SHARE_BARS = { ...look.PERCENT, links: look.SERIES_LINKS };
const PLAIN = 'variant="plain", window="all"';
const OF_BANK = 'direction="system_given_bank"';

export default dashboard({
  name: "system",
  title: "The system",
  about:
    "The banks of one system together, as of the last close: failures, spillovers, SRISK and CoVaR.",
  from: "now-30d",
  refresh: "1m",
  variables: [labelVariable("system", "bankwatch_instrument", "system")],
  panels: [
    stat({
      title: "As of",
      about: "The trading day of everything here. These figures move at the close, not on a tick.",
      expr: `1000 * ${whole("timestamp_seconds")}`,
      look: look.DATE,
    }),
    stat({
      title: "Expected failures",
      about:
        "Within a year: the sum of the banks' chances. It needs three banks with a year of closes.",
      expr: figure("expected_failures"),
      look: look.NUMBER,
    }),
    stat({
      title: "Two or more fail",
      about: "The chance within a year, allowing for how the banks move together.",
      expr: figure("joint_failure_pd"),
      look: look.CHANCE,
    }),
    stat({
      title: "System DD",
      about: "The banks' mean DD, weighted by assets where they are known. Lower is worse.",
      expr: whole("dd"),
      look: look.NUMBER,
    }),
    stat({
      title: "Portfolio DD",
      about: "The DD of the banks taken as one. Lower is worse.",
      expr: figure("portfolio_dd"),
      look: look.NUMBER,
    }),
    stat({
      title: "DD spread",
      about: "Portfolio DD less the average bank's. It closes as the banks come to move as one.",
      expr: figure("dd_spread"),
      look: look.NUMBER,
    }),
    stat({
      title: "Absorption ratio",
      about: "The share of price moves that a few common factors explain. Higher is more fragile.",
      expr: figure("absorption_ratio"),
      look: look.PERCENT,
    }),
    stat({
      title: "Spillover index",
      about: "The share of the average bank's price variance that is owed to shocks at the others.",
      expr: figure("spillover_index"),
      look: look.PERCENT,
    }),
    stat({
      title: "Market-implied PD",
      about: "The weighted mean of the banks' PDs, so one large, weak bank can dominate it.",
      expr: whole("pd"),
      look: look.PD,
    }),
    stat({
      title: "Total SRISK",
      about:
        "The capital that the banks would lack after a 40% fall in the index, in your money unit.",
      expr: whole("srisk"),
      look: look.MONEY,
    }),
    stat({
      title: "Banks critical",
      about: "How many had a critical alert at that close. The watchlist has today's.",
      expr: whole("alerted", ', severity="critical"'),
      look: look.countOf("red"),
    }),
    stat({
      title: "Data",
      about: "Says SIMULATED if any member is fictional.",
      expr: 'max(bankwatch_simulated{system="$system"})',
      look: look.SIMULATED,
    }),
    ...charts(
      OF_A_SYSTEM,
      (fields) => Object.entries(fields).map(([field, title]) => line(title, figure(field))),
      "hours",
    ),
    chart({
      title: "Distance-to-default of the system",
      about:
        "One step a day. A weighted mean under the median says that the large banks are the weak " +
        "ones. The conditional DD uses the worst 5% of days only. For years, open the history.",
      look: look.NUMBER,
      queries: [
        line("Weighted mean", whole("dd")),
        line("Median", whole("median_dd")),
        line("Conditional", whole("kmv_cdd")),
      ],
    }),
    chart({
      title: "Market-implied PD by group and industry",
      about:
        "The mean of each group of banks and each industry of borrowers. A rising industry is a " +
        `warning for the banks that lend to it. ${look.ABOUT_PD_AXIS}`,
      log: true,
      look: look.PD_AXIS,
      queries: [line("{{scope}} {{name}}", parts("pd"))],
    }),
    bars({
      title: "SRISK by bank",
      about:
        "The fifteen largest shortfalls after a 40% fall in the index: who would need the money.",
      expr: largest('bankwatch_srisk{system="$system"}'),
      look: { ...look.MONEY, links: look.SERIES_LINKS },
    }),
    bars({
      title: "Loss that a bank's distress adds (−ΔCoVaR)",
      about:
        "How much more the other banks lose in a bad week when this one is in distress. Longer is " +
        "more systemic. It measures moving together, not cause.",
      expr: largest(`bankwatch_systemic_delta_covar{system="$system", ${OF_BANK}, ${PLAIN}}`, "-"),
      look: SHARE_BARS,
    }),
    bars({
      title: "Loss on the market's worst days (MES)",
      about: "The mean loss of each share on the index's worst 5% of days: who is most exposed.",
      expr: largest('bankwatch_mes{system="$system"}'),
      look: SHARE_BARS,
    }),
    matrix({
      title: "Who moves whom",
      about:
        "The share of the row's price variance that is owed to shocks at the column's bank, over " +
        "the last year. A bright column moves the others. " +
        "Banks that give more than they take come first. It does not measure cause.",
      height: 22,
      query: api("spillovers/pairs", { system: "${system}" }, [
        ...columns("string", { symbol: "symbol", source: "source" }),
        ...columns("number", { share: "Value" }),
      ]),
      down: "symbol",
      across: "source",
      shaded: true,
      look: look.SHARE_SHADES,
    }),
    table({
      title: "Spillovers by bank",
      about:
        "To others is a bank's column above, summed, so it can pass 100%. From others is its row.",
      rank: `-${NET_SPILLOVER}`,
      columns: [
        { title: "Bank", label: "symbol", look: look.BANK_CELL, width: 155 },
        { title: "To others", expr: byBank("spillover_to"), look: look.PERCENT },
        { title: "From others", expr: byBank("spillover_from"), look: look.PERCENT },
        { title: "Net", expr: NET_SPILLOVER, look: look.PERCENT },
        { title: "System", label: "system", width: 90 },
      ],
    }),
    table({
      title: "Aggregates",
      about:
        "The system, its groups of banks and its industries. Banks are weighted by assets where " +
        "those are known, firms equally. VaR and CVaR are one day's loss on the shares.",
      sortBy: ["Scope", "Name"],
      columns: [
        { title: "Scope", label: "scope" },
        { title: "Name", label: "name" },
        { title: "Members", expr: parts("members"), look: look.COUNT },
        { title: "DD", expr: parts("dd"), look: look.NUMBER },
        { title: "Conditional DD", expr: parts("kmv_cdd"), look: look.NUMBER },
        { title: "Market-implied PD", expr: parts("pd"), look: look.PD },
        { title: "VaR 95%", expr: parts("var_95"), look: look.PERCENT },
        { title: "CVaR 95%", expr: parts("cvar_95"), look: look.PERCENT },
        { title: "SRISK", expr: parts("srisk"), look: look.MONEY },
      ],
    }),
    table({
      title: "ΔCoVaR in each variant",
      about:
        "Weekly growth of the system's assets; more negative is more systemic. Trust a ranking " +
        "that holds across the variants. The last column is the reverse: the bank's own added " +
        "loss when the system is in distress.",
      sortBy: ["Plain"],
      columns: [
        { title: "Bank", label: "symbol", look: look.BANK_CELL },
        { title: "System", label: "system" },
        ...Object.entries({
          Plain: `${OF_BANK}, ${PLAIN}`,
          "Last three years": `${OF_BANK}, variant="plain", window="rolling"`,
          Asymmetric: `${OF_BANK}, variant="asymmetric", window="all"`,
          "With volatility index": `${OF_BANK}, variant="volatility", window="all"`,
          "With state variables": `${OF_BANK}, variant="state", window="all"`,
          "Bank given system": `direction="bank_given_system", ${PLAIN}`,
        }).map(([title, where]) => ({
          title,
          expr: deltaCovar("system, symbol", where),
          look: look.PERCENT,
        })),
      ],
    }),
    matrix({
      title: "ΔCoVaR, bank by bank",
      about:
        "The added weekly loss of the row's bank when the column's bank is in distress, among the " +
        "largest banks. A very negative column spreads trouble; a very negative row catches it.",
      height: 12,
      query: now(deltaCovar("symbol, given", `direction="bank_given_bank", ${PLAIN}`)),
      down: "symbol",
      across: "given",
      look: look.PERCENT,
    }),
    table({
      title: "Exposure to other systems",
      about:
        "This system's added weekly loss when another, or one of its banks, is in distress. A row " +
        "without a bank is that whole system. Empty if you watch only one.",
      sortBy: ["ΔCoVaR"],
      columns: [
        { title: "Other system", label: "given_system" },
        { title: "Its bank", label: "given" },
        {
          title: "ΔCoVaR",
          expr: deltaCovar("given_system, given", `given_system!="", ${PLAIN}`),
          look: look.PERCENT,
        },
      ],
    }),
  ],
});
