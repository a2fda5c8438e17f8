import { ALERT_HEADINGS, OF_A_BANK, charts } from "./figures.js";
import * as look from "./looks.js";
import { apiTable, dashboard, stat, table } from "./panels.js";
import { alertMarks, api, columns, labelVariable, line } from "./queries.js";

const THIS_BANK = { symbol: "${bank}" };

/**
 * @param {string} name
 * @param {string} [by] labels to keep
 */
function gauge(name, by) {
  return `max${by ? ` by (${by}) ` : ""}(bankwatch_${name}{symbol="$bank"})`;
}

const FACTORS = `${gauge("failure_factor_drawdown")} * ${gauge("failure_factor_year_loss")}`;

/**
 * One column of the explanation: a series for each of its numbered steps.
 * @param {Partial<Record<"still" | "high" | "year" | "all", string>>} figures
 */
function steps(figures) {
  const titles = new Map([
    ["still", "1. A bank whose price has stood still"],
    ["high", "2. The price against its high of the year"],
    ["year", "3. The share's return over a year"],
    ["all", "4. This bank: the three multiplied"],
  ]);
  return Object.entries(figures)
    .map(([step, expr]) => `label_replace(${expr}, "step", "${titles.get(step)}", "", "")`)
    .join(" or ");
}

export default dashboard({
  name: "bank",
  title: "One bank",
  about: "Every model of one bank side by side, by the clock, with its alerts marked.",
  from: "now-24h",
  refresh: "10s",
  variables: [
    labelVariable("system", "bankwatch_instrument", "system"),
    labelVariable("bank", 'bankwatch_instrument{system="$system"}', "symbol"),
  ],
  annotations: [alertMarks("critical", THIS_BANK, true), alertMarks("warning", THIS_BANK, true)],
  panels: [
    stat({
      title: "Name",
      about: "The bank or firm that the symbol stands for.",
      expr: gauge("instrument", "name"),
      label: "name",
    }),
    stat({
      title: "Alert",
      about: "The highest severity that is on. The table below says which rule, and why.",
      expr: gauge("alert_level"),
      look: look.ALERT_LEVEL,
    }),
    stat({
      title: "Failure within a year",
      about: `${look.ABOUT_CHANCE} It needs a bank, a year of closes, and a Status of 'ok'.`,
      expr: gauge("failure_pd_1y"),
      look: { ...look.CHANCE, noValue: "none" },
    }),
    stat({
      title: "DD",
      about: "The headline distance-to-default, in standard deviations. Lower is worse.",
      expr: gauge("dd"),
      look: look.NUMBER,
    }),
    stat({
      title: "Change in DD",
      about:
        "What the market has done to DD since the last close, without refits or new reports. " +
        "A DD near or below zero can rise while the price collapses.",
      expr: gauge("dd_change"),
      look: look.DD_CHANGE,
    }),
    stat({
      title: "Change in price",
      about: "Since the last close, allowing for splits and dividends.",
      expr: gauge("return"),
      look: look.PRICE_CHANGE,
    }),
    stat({
      title: "Market-implied PD",
      about: "The headline DD as a one-year probability: a market signal, not a default frequency.",
      expr: gauge("pd"),
      look: look.PD,
    }),
    stat({
      title: "Basis",
      about: "The model behind the headline: Merton with a balance sheet, otherwise Hall-Miles.",
      expr: gauge("dd_basis", "basis"),
      label: "basis",
      look: look.BASIS,
    }),
    stat({
      title: "Status",
      about:
        "Unless this is 'ok', figures are missing: too little history, trade, or a suspect price.",
      expr: gauge("status", "status"),
      label: "status",
      look: look.STATUS,
    }),
    stat({
      title: "Freshness",
      about:
        "'Live', 'at the close' and 'out of hours', which follows trades before the open or after " +
        "the close, show the present. Anything else means that the figures are old.",
      expr: gauge("freshness", "freshness"),
      label: "freshness",
      look: look.FRESHNESS,
    }),
    stat({
      title: "Price age",
      about:
        "Time since the trade or close behind these figures. It grows overnight, as it should.",
      expr: gauge("last_price_age_seconds"),
      look: look.SECONDS,
    }),
    stat({
      title: "Data",
      about: "Says SIMULATED if the bank is fictional.",
      expr: gauge("simulated"),
      look: look.SIMULATED,
    }),
    table({
      title: "Why the chance of failure is what it is",
      about:
        "Each input multiplies the chance of a bank whose price has stood still. The last column " +
        "is what it did to the chance in five trading days; above 1 is worse. A week can also " +
        "change it because an old price has left the year.",
      height: 6,
      sortBy: ["From what"],
      columns: [
        { title: "From what", label: "step", width: 400 },
        {
          title: "Stands at",
          expr: steps({ high: gauge("price_to_high"), year: gauge("return_250d") }),
          look: look.PERCENT,
        },
        {
          title: "Multiplies the chance by",
          expr: steps({
            high: gauge("failure_factor_drawdown"),
            year: gauge("failure_factor_year_loss"),
          }),
          look: look.FACTOR,
        },
        {
          title: "Chance within a year",
          expr: steps({
            still: `${gauge("failure_pd_1y")} / (${FACTORS})`,
            all: gauge("failure_pd_1y"),
          }),
          look: look.CHANCE,
        },
        {
          title: "Change this week",
          expr: steps({
            high: gauge("failure_change_drawdown"),
            year: gauge("failure_change_year_loss"),
            all: gauge("failure_change_5d"),
          }),
          look: look.WEEKS_FACTOR,
        },
      ],
    }),
    apiTable({
      title: "What if the price falls",
      about:
        "The next trade, while the other banks stand still. The last rows are the highest prices " +
        "that bring on one more critical alert; without them, no fall does. The monitor's own " +
        "page names the rules, and any doubt about the figures. A firm that is not a bank has no answer.",
      height: 8,
      query: api("what-if", THIS_BANK, [
        ...columns("string", { scenario: "Case" }),
        ...columns("number", {
          fall: "Fall",
          price: "Price",
          failure_pd_1y: "Chance of failure",
          dd: "DD",
        }),
        ...columns("string", { alert_level: "Alert" }),
      ]),
      headings: [
        {
          title: "Case",
          width: 400,
          look: look.words({
            now: ["As it is", "text"],
            fall: ["After a fall", "text"],
            pages_at_close: ["A close here raises a new critical alert", "text"],
            pages_at_once: ["A trade here raises one at once", "text"],
          }),
        },
        { title: "Fall", look: look.PERCENT },
        { title: "Price", look: look.NUMBER },
        { title: "Chance of failure", look: look.CHANCE },
        { title: "DD", look: look.NUMBER },
        { title: "Alert", look: look.SEVERITY },
      ],
    }),
    apiTable({
      title: "Alerts that are on",
      about: "Each with the sentence that says what moved. An empty table means that none is on.",
      height: 8,
      query: api("alerts", { ...THIS_BANK, state: "active" }, [
        ...columns("timestamp", { raised_at: "Since" }),
        ...columns("string", { severity: "Severity", rule: "Rule", message: "What happened" }),
      ]),
      headings: [{ title: "Since", width: 200 }, ...ALERT_HEADINGS],
    }),
    ...charts(
      OF_A_BANK,
      (fields) => Object.entries(fields).map(([field, title]) => line(title, gauge(field))),
      "hours",
    ),
    table({
      title: "Model fits",
      about:
        "Models are refitted monthly. 'igarch' and 'on_bound' are common and usable. After " +
        "'failed' the last good parameters stay in use, so look at how old they are.",
      width: 12,
      columns: [
        { title: "Model", label: "model" },
        { title: "Outcome", label: "outcome", expr: gauge("fit_outcome", "model, outcome") },
        {
          title: "Fitted on",
          expr: `1000 * ${gauge("fit_timestamp_seconds", "model")}`,
          look: look.DATE,
        },
      ],
    }),
  ],
});
