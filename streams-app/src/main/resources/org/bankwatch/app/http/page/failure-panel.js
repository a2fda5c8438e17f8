// What a bank's chance of failure is made of, and what changed it this week.
import { html } from "./dom.js";
import { explain, figure, valueOf, weekAgo } from "./figures.js";
import { percent, probability, times } from "./format.js";
import { empty, panel, table } from "./parts.js";

/** @import { Child } from "./dom.js" */
/** @import { Bank } from "./types.js" */

/** A factor this near to 1 is no news. */
const LEAST_CHANGE = Math.log(1.05);

/** @typedef {{field: string, name: string, factor: string, change: string, says: (value: number) => string}} Input */

/** @type {Input[]} */
const INPUTS = [
  {
    field: "price_to_high",
    name: "where the price stands against its high",
    factor: "failure_factor_drawdown",
    change: "failure_change_drawdown",
    says: (share) =>
      share < 1
        ? `The price is ${percent(1 - share)} below its high of the year`
        : "The price is at its high of the year",
  },
  {
    field: "return_250d",
    name: "the year's return",
    factor: "failure_factor_year_loss",
    change: "failure_change_year_loss",
    says: (gain) =>
      `The share has ${gain < 0 ? "lost" : "gained"} ${percent(Math.abs(gain))} in a year`,
  },
];

/** @param {Bank} bank @param {number} chance */
function steps(bank, chance) {
  const still = INPUTS.reduce((rest, it) => rest / (valueOf(bank, it.factor) ?? 1), chance);
  const factor = (/** @type {string} */ field) => figure(bank, field, times);
  const bold = (/** @type {Child} */ text) => html("b", {}, text);
  /** @type {Child[][]} */
  const rows = [
    ["A bank whose price has stood still", probability(still), ""],
    ...INPUTS.map((it) => [
      it.says(valueOf(bank, it.field) ?? NaN),
      factor(it.factor),
      factor(it.change),
    ]),
    ["This bank, within a year", figure(bank, "failure_pd_1y"), factor("failure_change_5d")].map(
      bold,
    ),
  ];
  return table(
    [
      { title: "From what", cell: (it) => it[0] },
      { title: "Chance", style: "number", cell: (it) => it[1] },
      { title: "This week", style: "number", cell: (it) => it[2] },
    ],
    rows,
  );
}

/** @param {Bank} bank */
function week(bank) {
  const before = weekAgo(bank);
  if (before === null) {
    return "There is no figure of five trading days ago to compare with.";
  }
  const move = (/** @type {string} */ field) => Math.log(valueOf(bank, field) ?? 1);
  const whole = move("failure_change_5d");
  const then = `from ${probability(before)} five trading days ago`;
  if (Math.abs(whole) < LEAST_CHANGE) {
    return `It has hardly changed ${then}.`;
  }
  const [main] = INPUTS.toSorted((one, other) => (move(other.change) - move(one.change)) * whole);
  return `It has ${whole > 0 ? "risen" : "fallen"} ${then}, mainly through ${main.name}.`;
}

/** @param {Bank} bank */
export function failurePanel(bank) {
  const chance = valueOf(bank, "failure_pd_1y");
  if (chance === null) {
    return panel(
      "No chance of failure can be given",
      "It is given for banks only. It needs a year of closes of a share that trades, at a price that can be believed.",
      empty(`${explain(bank.absent?.failure_pd_1y)}.`),
    );
  }
  return panel(
    `Why the chance of failure is ${probability(chance)}`,
    "How often banks with such prices have failed, been rescued or been forced to sell. Each input multiplies the chance.",
    steps(bank, chance),
    html("p", { class: "finding" }, week(bank)),
    html(
      "p",
      { class: "finding" },
      "Within a month the chance is ",
      figure(bank, "failure_pd_1m"),
      ", and within three months ",
      figure(bank, "failure_pd_3m"),
      ".",
    ),
  );
}
