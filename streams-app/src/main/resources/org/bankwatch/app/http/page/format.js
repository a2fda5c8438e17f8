const MINUS = "\u2212";
const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const SMALLEST_PD_SHOWN = 1e-6;
const SIGNIFICANT = new Intl.NumberFormat("en", { maximumSignificantDigits: 3 });
const WHOLE = new Intl.NumberFormat("en", { maximumFractionDigits: 0 });

/** @typedef {(value: number) => string} Format */

/** @param {number} value @param {number} [digits] */
export function fixed(value, digits = 2) {
  const text = Math.abs(value).toFixed(digits);
  return value < 0 && Number(text) !== 0 ? MINUS + text : text;
}

/** @type {Format} */
export const whole = (value) => WHOLE.format(value).replace("-", MINUS);

/** @type {Format} */
export const number = (value) =>
  Math.abs(value) >= 1000 ? whole(value) : SIGNIFICANT.format(value).replace("-", MINUS);

/** A sliver of equity must not read as none. @type {Format} */
export function percent(value) {
  const size = Math.abs(value);
  return `${fixed(value * 100, size >= 0.001 || size < 0.00005 ? 1 : 2)}%`;
}

/** Never rounds to a certain 0% or 100%. @type {Format} */
export function probability(value) {
  if (value < SMALLEST_PD_SHOWN) {
    return "<0.0001%";
  }
  return value > 0.999 ? ">99.9%" : `${(value * 100).toPrecision(value >= 0.01 ? 3 : 2)}%`;
}

/** A factor. @type {Format} */
export const times = (value) =>
  `×${value >= 100 ? whole(value) : value.toPrecision(value < 1 ? 2 : 3)}`;

/** In the user's own money unit, whatever that is. @type {Format} */
export function money(value) {
  const size = Math.abs(value);
  return size >= 1000 ? whole(value) : size >= 1 ? fixed(value) : number(value);
}

/** @type {Record<string, Format>} */
export const BY_UNIT = {
  distance: fixed,
  probability,
  decimal: percent,
  basis_points: (value) => `${whole(value)} bp`,
  money,
  number,
};

/** 15 Sep 2008. @param {string} date an ISO date or time */
export function day(date) {
  return `${Number(date.slice(8, 10))} ${MONTHS[Number(date.slice(5, 7)) - 1]} ${date.slice(0, 4)}`;
}

/** @param {string} time an ISO time in UTC */
export function clock(time) {
  return time.slice(11, 19);
}

/** @param {string} from @param {string} to */
export function duration(from, to) {
  const seconds = Math.max(0, Math.floor((Date.parse(to) - Date.parse(from)) / 1000));
  if (seconds < 60) {
    return `${seconds} s`;
  }
  if (seconds < 3600) {
    return `${Math.floor(seconds / 60)} min`;
  }
  return seconds < 86_400
    ? `${Math.floor(seconds / 3600)} h`
    : count(Math.floor(seconds / 86_400), "day");
}

/** 1 bank, 2 banks. @param {number} size @param {string} noun */
export function count(size, noun) {
  return `${whole(size)} ${noun}${size === 1 ? "" : "s"}`;
}

/** A wire name, such as sharp_dd_drop, as words. @param {string} name */
export function words(name) {
  const text = name
    .replace(/[_-]/g, " ")
    .replace(/\b(dd|pd|cds|igarch)\b/g, (it) => it.toUpperCase());
  return text.charAt(0).toUpperCase() + text.slice(1);
}
