import * as look from "./looks.js";
import { bars, chart, dashboard, matrix, stat, table } from "./panels.js";
import { labelVariable, line } from "./queries.js";

/**
 * @param {string} name
 * @param {string} [where]
 */
function whole(name, where = "") {
  return `max(bankwatch_aggregate_${name}{system="$system", scope="system"${where}})`;
}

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
  about: "The banks of one system together, as of the last close: aggregates, SRISK and CoVaR.",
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
      title: "System DD",
      about: "The banks' mean DD, weighted by assets where they are known. Lower is worse.",
      expr: whole("dd"),
      look: look.NUMBER,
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
      expr: deltaCovar("symbol, given", `direction="bank_given_bank", ${PLAIN}`),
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
