/** @type {import("./chart.js").ChartSpec[]} */
export const BANK_CHARTS = [
  {
    title: "Chance of failure",
    note: "On a log axis. Above each chart, ◆ starts a critical alert (also shaded) and ▲ a warning. Drag across a chart to zoom.",
    scale: "probability",
    lead: true,
    lines: [
      { field: "failure_pd_1y", label: "Within a year" },
      { field: "failure_pd_3m", label: "Three months" },
      { field: "failure_pd_1m", label: "One month" },
    ],
  },
  {
    title: "Distance-to-default",
    note: "Lower is riskier; at zero the market-implied PD is 50%.",
    scale: "plain",
    lines: [{ field: "dd", label: "Headline DD" }],
  },
  {
    title: "Share price",
    note: "On a log axis, so equal steps are equal percentages. Prices are as received.",
    scale: "price",
    lines: [{ field: "price", label: "Price" }],
  },
  {
    title: "Market-implied PD",
    note: "A market signal, not a frequency of failure; within a year, on a log axis. The extreme-value PD allows for fat tails.",
    scale: "probability",
    lines: [
      { field: "pd", label: "From the DD" },
      { field: "evt_pd", label: "Extreme-value" },
      { field: "cds_pd", label: "CDS" },
      { field: "rating_pd", label: "Rating" },
    ],
  },
  {
    title: "Volatility",
    note: "Annualised. GARCH reacts within a day; the rolling measure lags.",
    scale: "percent",
    lines: [
      { field: "garch_vol", label: "GARCH" },
      { field: "vol_63d", label: "63 days" },
      { field: "implied_vol", label: "Implied" },
    ],
  },
  {
    title: "Equity cushion",
    note: "Market value of equity as a share of that value plus liabilities.",
    scale: "percent",
    lines: [{ field: "equity_ratio", label: "Equity ratio" }],
  },
  {
    title: "DD in each model",
    note: "Levels differ by design. A fall in all of them is the signal.",
    scale: "plain",
    lines: [
      { field: "merton_garch_dd", label: "Merton" },
      { field: "garch_m_dd", label: "GARCH-M" },
      { field: "kmv_dd", label: "KMV" },
      { field: "hall_miles_dd", label: "Hall-Miles" },
    ],
  },
  {
    title: "Return against peers",
    note: "Over 52 weeks. Below the band, the bank lags by more than calm years would explain.",
    scale: "percent",
    lines: [
      { field: "peer_gap", label: "Gap" },
      { field: "peer_gap_band", label: "95% band" },
    ],
  },
  {
    title: "Effect on the system",
    note: "The others' growth in a bad week when this bank is in distress. Δ is the part due to the distress.",
    scale: "percent",
    lines: [
      { field: "delta_covar", label: "ΔCoVaR" },
      { field: "covar", label: "CoVaR" },
    ],
  },
  {
    title: "Spillovers",
    note: "To: the shares of the other banks' variances owed to shocks here, summed. From: the share of its own owed to them.",
    scale: "percent",
    lines: [
      { field: "spillover_to", label: "To others" },
      { field: "spillover_from", label: "From others" },
    ],
  },
  {
    title: "Capital shortfall",
    note: "SRISK: what the bank would lack if the index fell by 40%, in the balance sheets' money unit.",
    scale: "plain",
    lines: [{ field: "srisk", label: "SRISK" }],
  },
];

export const CHARTED_FIELDS = BANK_CHARTS.flatMap((chart) =>
  chart.lines.map((line) => line.field),
).join(",");
