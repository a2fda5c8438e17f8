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
export const BASIS_POINTS = { unit: "suffix:bp", decimals: 0 };
/** The monitor does not know the user's money unit. @type {Look} */
export const MONEY = { unit: "locale", decimals: 0 };
/** @type {Look} */
export const DATE = { unit: "time:YYYY-MM-DD" };

/**
 * For a log axis. Without a floor, a PD under about 1e-25 sends uPlot's search for ticks into an
 * endless loop, which freezes the browser.
 * @type {Look}
 */
export const PD_AXIS = {
  unit: "percentunit",
  min: 1e-8,
  max: 1,
  // Grafana would round every tick under 1% to 0%.
  mappings: [
    {
      type: "value",
      options: Object.fromEntries(
        [3, 4, 5, 6, 7, 8].map((power) => [
          Number(`1e-${power}`),
          { text: `0.${"0".repeat(power - 3)}1%` },
        ]),
      ),
    },
  ],
};

/** For the description of a chart with that axis. */
export const ABOUT_PD_AXIS = "The axis is logarithmic, and a line under 0.000001% is out of sight.";

/** Never rounded to a certain 0% or 100%. @type {Look} */
export const PD = {
  unit: "percentunit",
  decimals: 3,
  mappings: [
    { type: "range", options: { from: 0, to: 0.00001, result: { text: "< 0.001%" } } },
    { type: "range", options: { from: 0.99999, to: 1, result: { text: "> 99.999%" } } },
  ],
};

/** A chance of failure, which is rarely as small as a market-implied PD. @type {Look} */
export const CHANCE = {
  unit: "percentunit",
  decimals: 2,
  mappings: [
    { type: "range", options: { from: 0, to: 0.0001, result: { text: "< 0.01%" } } },
    { type: "range", options: { from: 0.9999, to: 1, result: { text: "> 99.99%" } } },
  ],
};

/** @type {Look} */
export const CHANCE_AXIS = { ...PD_AXIS, min: 1e-5 };

export const ABOUT_CHANCE =
  "How often banks with such prices have failed, been rescued or been forced to sell.";

export const ABOUT_CHANCE_AXIS =
  "The axis is logarithmic, and a line under 0.001% is out of sight.";

/** A share of a bank's variance, brighter as it grows. @type {Look} */
export const SHARE_SHADES = {
  ...PERCENT,
  color: { mode: "thresholds" },
  thresholds: {
    // Fixed steps, or one close pair of banks would leave all the other cells dark.
    mode: "absolute",
    steps: [
      { value: null, color: "#181b1f" },
      { value: 0.02, color: "#182638" },
      { value: 0.04, color: "#173457" },
      { value: 0.06, color: "#1a4a85" },
      { value: 0.08, color: "#2260b0" },
      { value: 0.15, color: "#3274d9" },
    ],
  },
};

/** @type {Look} */
export const FACTOR = { unit: "prefix:×", decimals: 2 };

/** Red after a steep rise in the chance of failure, and never green. @type {Look} */
export const WEEKS_FACTOR = {
  ...FACTOR,
  color: { mode: "thresholds" },
  thresholds: {
    mode: "absolute",
    steps: [
      { value: null, color: "text" },
      { value: 1.5, color: "red" },
    ],
  },
};

/**
 * Red for a fall, and no colour for a rise. A DD can rise on the day that a price collapses,
 * because more volatility draws a negative DD toward zero.
 * @param {Look} look
 * @param {number} least the smallest fall that does not round to zero
 * @returns {Look}
 */
function fallInRed(look, least) {
  // An absent figure takes the lowest step's colour.
  const steps = [
    { value: null, color: "text" },
    { value: -Number.MAX_SAFE_INTEGER, color: "red" },
    { value: -least, color: "text" },
  ];
  return { ...look, color: { mode: "thresholds" }, thresholds: { mode: "absolute", steps } };
}

export const DD_CHANGE = fallInRed(NUMBER, 0.005);
export const PRICE_CHANGE = fallInRed(PERCENT, 0.0005);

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
  extended_hours: ["out of hours", "blue"],
  stale: ["STALE", "red"],
  halted: ["halted", "orange"],
  historical: ["history only", "orange"],
  no_data: ["no data", "orange"],
});

export const STATUS = words({
  ok: ["ok", "text"],
  warming_up: ["warming up", "orange"],
  illiquid: ["illiquid", "orange"],
  suspect_price: ["suspect price", "red"],
});

export const BASIS = words({
  merton_garch_dd: ["Merton", "text"],
  hall_miles_dd: ["Hall-Miles", "text"],
});

/** As a gauge, and as the API's flag. */
export const SIMULATED = words({
  0: ["market data", "text"],
  1: ["SIMULATED", "purple"],
  false: ["market data", "text"],
  true: ["SIMULATED", "purple"],
});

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
