// Scales and their ticks. A log axis plots the logarithm, which keeps tiny PDs in range.
import { day, number } from "./format.js";

export const DAY = 86_400;
const LOWEST_PD = 1e-8;
const YEAR = 365 * DAY;

/** The ticks within a power of ten, by how many powers the axis spans. */
const MULTIPLES = [
  { above: 3, ticks: [1] },
  { above: 1.8, ticks: [1, 3] },
  { above: 0.9, ticks: [1, 2, 5] },
  { above: 0, ticks: [1, 1.5, 2, 3, 4, 5, 6, 8] },
];

/**
 * @typedef {object} Scale
 * @property {(value: number) => number | null} place a value's height
 * @property {(low: number, high: number) => [number, number]} range
 * @property {(height: number) => string} label
 * @property {(low: number, high: number) => number[]} [ticks]
 * @property {number[]} [steps]
 */

/** @param {number} low @param {number} high @returns {[number, number]} */
function withZero(low, high) {
  const [bottom, top] = [Math.min(0, low), Math.max(0, high)];
  const margin = (top - bottom || 1) * 0.06;
  return [bottom < 0 ? bottom - margin : 0, top + margin];
}

/** @param {number} value */
function short(value) {
  return Math.abs(value) >= 1e7 ? value.toExponential(1).replace("e+", "e") : number(value);
}

/** @param {number} low @param {number} high */
function logTicks(low, high) {
  const span = high - low;
  const multiples = MULTIPLES.find(({ above }) => span > above)?.ticks ?? [];
  const ticks = [];
  for (let power = Math.floor(low); power <= high; power++) {
    if (span < 6 || power % 2 === 0) {
      ticks.push(...multiples.map((it) => power + Math.log10(it)));
    }
  }
  return ticks.filter((it) => it >= low && it <= high);
}

/** @type {Record<"plain" | "count" | "percent" | "probability" | "price", Scale>} */
export const SCALES = {
  plain: { place: (value) => value, range: withZero, label: short },
  count: {
    place: (value) => value,
    range: (low, high) => withZero(low, Math.max(2, high)),
    label: short,
    steps: [1, 2, 5, 10, 20, 50, 100, 200, 500, 1000, 2000, 5000],
  },
  percent: {
    place: (value) => value,
    range: withZero,
    label: (value) => `${number(value * 100)}%`,
  },
  probability: {
    place: (value) => Math.log10(Math.max(LOWEST_PD, value)),
    range: (low, high) => [
      Math.min(Math.floor(low), Math.ceil(high) - 2) - 0.1,
      Math.min(0, Math.floor(high) + 1),
    ],
    label: (height) =>
      `${height <= Math.log10(LOWEST_PD) ? "≤" : ""}${number(10 ** height * 100)}%`,
    ticks: logTicks,
  },
  price: {
    place: (value) => (value > 0 ? Math.log10(value) : null),
    range: (low, high) => {
      const margin = Math.max(0.03, (0.4 - (high - low)) / 2, (high - low) * 0.04);
      return [low - margin, high + margin];
    },
    label: (height) => short(10 ** height),
    ticks: logTicks,
  },
};

/** @param {string} date */
export function secondsOf(date) {
  return Date.parse(date) / 1000;
}

/** @param {number} seconds */
export function dateOf(seconds) {
  return new Date(seconds * 1000).toISOString().slice(0, 10);
}

/** Years, months or days, by the distance between ticks. @param {number[]} ticks @param {number} step */
export function dateLabels(ticks, step) {
  return ticks.map((tick) => {
    const [date, month, year] = day(dateOf(tick)).split(" ");
    if (step >= YEAR) {
      return year;
    }
    return step >= 28 * DAY ? `${month} ${year}` : `${date} ${month}`;
  });
}

/** The steps between ticks that uPlot knows as days, months and years. */
export const DATE_STEPS = [
  ...[1, 2, 7, 15, 30, 60, 90, 180].map((days) => days * DAY),
  ...[1, 2, 5, 10, 25].map((years) => years * YEAR),
];
