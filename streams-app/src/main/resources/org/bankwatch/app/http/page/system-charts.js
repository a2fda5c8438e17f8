import { fixed } from "./format.js";

/** @type {import("./chart.js").ChartSpec[]} */
export const SYSTEM_CHARTS = [
  {
    title: "Chance that two or more banks fail",
    note: "Within a year, on a log axis, allowing for how the banks move together. It grows with their number, so compare a system with its own past. ◆ and ▲ start alerts on the system as a whole.",
    scale: "probability",
    lead: true,
    lines: [{ field: "joint_failure_pd", label: "Two or more" }],
  },
  {
    title: "Expected failures",
    note: "Within a year: the sum of the banks' chances of failure.",
    scale: "plain",
    lines: [{ field: "expected_failures", label: "Banks" }],
  },
  {
    title: "Distance-to-default of the system",
    note: "A mean below the median says that the large banks are the weaker ones.",
    scale: "plain",
    lines: [
      { field: "dd", label: "Mean" },
      { field: "median_dd", label: "Median", format: fixed },
    ],
  },
  {
    title: "The banks as one portfolio",
    note: "Shocks that offset each other make the portfolio safer than its average bank. The spread closes as the banks come to move as one.",
    scale: "plain",
    lines: [
      { field: "portfolio_dd", label: "Portfolio DD" },
      { field: "average_dd", label: "Average DD" },
      { field: "dd_spread", label: "Spread" },
    ],
  },
  {
    title: "Moving as one",
    note: "Absorption is the share of price moves that a few common factors explain. Spillover is the share of a bank's variance owed to the others. Higher is more fragile.",
    scale: "percent",
    lines: [
      { field: "absorption_ratio", label: "Absorption ratio" },
      { field: "spillover_index", label: "Spillover index" },
    ],
  },
  {
    title: "Banks on alert",
    note: "At each close, by highest severity.",
    scale: "count",
    lines: [
      { field: "critical", label: "Critical" },
      { field: "warning", label: "Warning" },
    ],
  },
  {
    title: "Market-implied PD",
    note: "The banks' mean, on a log axis. The weakest banks dominate it.",
    scale: "probability",
    lines: [{ field: "pd", label: "Mean" }],
  },
  {
    title: "Capital shortfall",
    note: "Total SRISK if the index fell by 40%, in the balance sheets' money unit.",
    scale: "plain",
    lines: [{ field: "srisk", label: "SRISK" }],
  },
  {
    title: "Tail losses",
    note: "The banks' mean daily loss at 95%, and beyond it.",
    scale: "percent",
    lines: [
      { field: "cvar_95", label: "CVaR" },
      { field: "var_95", label: "VaR" },
    ],
  },
];
