// The API's rows, as far as the page uses them. openapi.yaml has them in full.

/** @typedef {"none" | "warning" | "critical"} Level */
/** @typedef {"live" | "extended_hours" | "closed" | "stale" | "halted" | "delisted" | "historical" | "no_data"} Freshness */

/**
 * A row whose figures are looked up by name.
 * @typedef {{absent?: Record<string, string> | null, [name: string]: unknown}} Figures
 */

/** @typedef {Figures & {date: string}} Dated */

/**
 * @typedef {Figures & {
 *   symbol: string, name: string, kind: string, system: string, group: string | null,
 *   currency: string | null, freshness: Freshness, ended: boolean, alert_level: Level,
 *   alert_rules: string[], date: string | null, time: string | null, live: boolean | null,
 *   close_date: string | null, simulated: boolean, status: string | null,
 *   dd_basis: string | null, notes?: string[] | null, revision?: number | null,
 *   halt?: {since: string, reason?: string | null, market_wide: boolean} | null,
 *   extended_hours?: boolean | null, trend?: (number | null)[],
 *   failure_trend?: (number | null)[]
 * }} Bank
 */

/**
 * @typedef {{
 *   id: string, state: "active" | "resolved", severity: Level, rule: string, system: string,
 *   symbol: string | null, name: string | null, raised_on: string, raised_at: string | null,
 *   resolved_on: string | null, resolved_at: string | null, live: boolean, message: string,
 *   simulated: boolean, extended_hours: boolean
 * }} Alert
 */

/**
 * @typedef {Dated & {
 *   scope: string, name: string | null, weighting: string, count: number, covered: number,
 *   warning: number, critical: number
 * }} Aggregate
 */

/**
 * @typedef {{
 *   date: string, symbol: string | null, given: string | null, given_system: string | null,
 *   week_end: string, weeks: number, covar: number | null, delta_covar: number | null,
 *   absent: string | null
 * }} Covar
 */

/**
 * @typedef {{
 *   symbol: string, week_end: string, spillover_to: number, spillover_from: number, net: number,
 *   shares: Record<string, number>
 * }} Spillover
 */

/**
 * @typedef {Figures & {
 *   scenario: "now" | "fall" | "pages_at_close" | "pages_at_once", fall: number,
 *   alert_level: Level, alerts_at_once: string[], alerts_at_close: string[],
 *   critical_alerts: string[], notes: string[]
 * }} Scenario
 */

/**
 * @typedef {{
 *   name: string, waiting: number, failing_since?: string | null, problem?: string | null
 * }} Destination
 */

/**
 * @typedef {{
 *   now: string, loaded: boolean, problems: string[], systems: string[],
 *   catching_up?: {message: string} | null, notifications?: Destination[]
 * }} Status
 */

/** @typedef {{system: string, kind: string, subject: string, message: string}} MarketNotice */
/** @typedef {{name: string, unit: string, live: boolean, description: string}} Field */

/**
 * One screen of the page.
 * @typedef {object} View
 * @property {HTMLElement} element
 * @property {(status: Status) => Promise<Bank[]>} refresh draws it, and returns the banks it covers
 * @property {() => void} [dispose]
 */

export {};
