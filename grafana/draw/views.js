/** The views that are drawn. Each panel must also have something to show in at least one of them. */

/**
 * @typedef {object} View
 * @property {string} dashboard
 * @property {Record<string, string>} choices by variable; the others keep their defaults
 * @property {string[]} [mayBeEmpty] titles of panels for which this view's data has no input
 * @property {Record<string, RegExp>} [reads] what panels must say, by title
 */

const NEED_AN_INDEX = ["Total SRISK", "SRISK by bank", "Loss on the market's worst days (MES)"];
const NEED_BALANCE_SHEETS = ["Capital", "Effect on the system", "Capital shortfall in a crisis"];

/** @type {View[]} */
export const VIEWS = [
  {
    dashboard: "watchlist",
    choices: {},
    // Replayed history is neither counted nor ranked with today's banks.
    reads: {
      Critical: /^Critical [1-4]$/,
      "Banks by risk": /System SIM-/,
      "Alerts that are on": /Cause CRITICAL SIM-/,
    },
  },
  {
    dashboard: "watchlist",
    choices: { system: "GB|US" },
    // The British banks have no DD, and must not come before those that have.
    reads: { "Banks by risk": /^(?!.* GB).*System FMCC .* LEH Lehman Brothers CRITICAL .*-13\.5%/ },
  },
  {
    dashboard: "watchlist",
    choices: { system: "GB" },
    mayBeEmpty: [
      "Highest failure chance",
      "Lowest DD",
      "Median DD",
      "DD of the ten weakest",
      "Chance of failure of the ten most at risk",
      "Alerts that are on",
    ],
    reads: { "Banks by risk": /warming up/ },
  },
  { dashboard: "watchlist", choices: { system: "simulated" } },
  {
    dashboard: "bank",
    choices: { system: "US", bank: "LEH" },
    reads: {
      "Change in price": /-13\.5 ?%/,
      Freshness: /history only/,
      "What if the price falls": /As it is 0\.0% 3\.65 .* 50\.0% 1\.8\d /,
      "Why the chance of failure is what it is":
        /stood still.*high of the year 5\.\d% ×.*over a year -9\d\.\d% ×.*This bank/,
    },
  },
  { dashboard: "bank", choices: { system: "simulated", bank: "SIM-ICARUS" } },
  {
    dashboard: "system",
    choices: { system: "US" },
    reads: { "DD spread": /-\d\.\d\d/ },
  },
  { dashboard: "system", choices: { system: "EA" }, mayBeEmpty: NEED_AN_INDEX },
  {
    dashboard: "system",
    choices: { system: "simulated" },
    mayBeEmpty: ["Exposure to other systems"],
  },
  { dashboard: "history", choices: { system: "US", bank: "LEH" } },
  // Its Merton PD goes down to 8e-139.
  {
    dashboard: "history",
    choices: { system: "US", bank: "BRK" },
    mayBeEmpty: ["The bank's alerts"],
  },
  {
    dashboard: "history",
    choices: { system: "EA", bank: "ALBK" },
    mayBeEmpty: [...NEED_BALANCE_SHEETS, "Debt-market spreads", "Total SRISK"],
  },
  { dashboard: "history", choices: { system: "simulated", bank: "SIM-ICARUS" } },
  {
    dashboard: "pipeline",
    choices: {},
    reads: { Notifications: /desk FAILED [1-9].* on-call no failure \d+ [1-9]/ },
  },
];
