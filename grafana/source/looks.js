/** Units, words for coded values, and links. */
/** @import { Link, Look } from "./schema.js" */

/** @type {Look} */
export const NUMBER = { unit: "none", decimals: 2 };
/** @type {Look} */
export const COUNT = { unit: "none", decimals: 0 };
/** @type {Look} */
export const PERCENT = { unit: "percentunit", decimals: 1 };
/** @type {Look} */
export const SECONDS = { unit: "s" };
/** @type {Look} */
export const BASIS_POINTS = { unit: "suffix: bp", decimals: 0 };
/** The monitor does not know the user's money unit. @type {Look} */
export const MONEY = { unit: "locale", decimals: 0 };
/** @type {Look} */
export const DATE = { unit: "time:YYYY-MM-DD" };

/** For a log axis, which can span twenty powers of ten. @type {Look} */
export const PD_AXIS = { unit: "sci", decimals: 1 };

/** Never rounded to a zero that would read as "no risk". @type {Look} */
export const PD = {
  unit: "percentunit",
  decimals: 3,
  mappings: [{ type: "range", options: { from: 0, to: 0.00001, result: { text: "< 0.001%" } } }],
};

/**
 * @param {Record<string, [text: string, color: string]>} meanings by value
 * @returns {Look}
 */
export function words(meanings) {
  const entries = Object.entries(meanings).map(([value, [text, color]]) => [
    value,
    { text, color },
  ]);
  return { mappings: [{ type: "value", options: Object.fromEntries(entries) }] };
}

/**
 * @param {string} color of any count above zero
 * @returns {Look}
 */
export function countOf(color) {
  const steps = [
    { value: null, color: "text" },
    { value: 1, color },
  ];
  return { ...COUNT, color: { mode: "thresholds" }, thresholds: { mode: "absolute", steps } };
}

export const ALERT_LEVEL = words({
  0: ["none", "text"],
  1: ["Warning", "orange"],
  2: ["CRITICAL", "red"],
});

export const SEVERITY = words({ warning: ["Warning", "orange"], critical: ["CRITICAL", "red"] });

export const FRESHNESS = words({
  live: ["live", "green"],
  closed: ["at the close", "text"],
  stale: ["STALE", "red"],
  halted: ["halted", "orange"],
  historical: ["history only", "orange"],
  no_data: ["no data", "orange"],
});

export const SIMULATED = words({ 0: ["market data", "text"], 1: ["SIMULATED", "purple"] });

/**
 * @param {string} system the variable that holds the system
 * @param {string} bank the variable that holds the symbol
 * @returns {Link[]}
 */
function bankLinks(system, bank) {
  const variables = `var-system=\${${system}:percentencode}&var-bank=\${${bank}:percentencode}`;
  return [
    { title: "This bank today", url: `/d/bankwatch-bank?${variables}&\${__url_time_range}` },
    { title: "Its history", url: `/d/bankwatch-history?${variables}` },
  ];
}

export const SERIES_LINKS = bankLinks("__field.labels.system", "__field.labels.symbol");

/** For a table with the columns System and Bank. @type {Look} */
export const BANK_CELL = { links: bankLinks("__data.fields.System", "__data.fields.Bank") };

/** @type {Look} */
export const SYSTEM_CELL = {
  links: [
    {
      title: "This system",
      url: "/d/bankwatch-system?var-system=${__data.fields.System:percentencode}",
    },
  ],
};
