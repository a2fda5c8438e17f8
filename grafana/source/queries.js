/** Queries, variables and annotations for the two provisioned data sources. */
/** @import { Annotation, Column, InfinityQuery, PrometheusQuery, Variable } from "./schema.js" */

const PROMETHEUS = { type: "prometheus", uid: "bankwatch-prometheus" };
const API = { type: "yesoreyeram-infinity-datasource", uid: "bankwatch-api" };

/** Infinity's macros for the dashboard's period, in epoch milliseconds. */
export const PERIOD = { from: "${__timeFrom}", to: "${__timeTo}" };

/**
 * A line over the dashboard's period.
 * @param {string} legendFormat
 * @param {string} expr
 * @returns {PrometheusQuery}
 */
export function line(legendFormat, expr) {
  const format = "time_series";
  return {
    refId: "A",
    datasource: PROMETHEUS,
    expr,
    legendFormat,
    instant: false,
    range: true,
    format,
  };
}

/**
 * The present value. A range's last value would outlive a monitor that has stopped.
 * @param {string} expr
 * @param {string} [legendFormat]
 * @returns {PrometheusQuery}
 */
export function now(expr, legendFormat = "") {
  return { ...line(legendFormat, expr), instant: true, range: false };
}

/**
 * Rows from the monitor's HTTP API.
 * @param {string} route
 * @param {Record<string, string>} parameters
 * @param {Column[]} columns
 * @returns {InfinityQuery}
 */
export function api(route, parameters, columns) {
  const params = Object.entries(parameters).map(([key, value]) => ({ key, value }));
  return {
    refId: "A",
    datasource: API,
    type: "json",
    source: "url",
    parser: "backend",
    format: "table",
    url: `/api/v1/${route}`,
    url_options: { method: "GET", params },
    root_selector: "",
    columns,
  };
}

/**
 * @param {Column["type"]} type
 * @param {Record<string, string>} titles by JSON field
 * @returns {Column[]}
 */
export function columns(type, titles) {
  return Object.entries(titles).map(([selector, text]) => ({ selector, text, type }));
}

/**
 * @param {string} name
 * @param {Variable["datasource"]} datasource
 * @param {Variable["query"]} query
 * @returns {Variable}
 */
function variable(name, datasource, query) {
  const label = name.charAt(0).toUpperCase() + name.slice(1);
  return { type: "query", name, label, datasource, query, refresh: 1, sort: 1 };
}

/**
 * @param {string} name
 * @param {string} series
 * @param {string} label
 */
export function labelVariable(name, series, label) {
  return variable(name, PROMETHEUS, `label_values(${series}, ${label})`);
}

/**
 * @param {Variable} single
 * @returns {Variable} one that takes several values, and all of them at first
 */
export function several(single) {
  const current = { text: "All", value: "$__all" };
  return { ...single, multi: true, includeAll: true, allValue: ".*", current };
}

/**
 * Unlike a label's values, these do not depend on Prometheus having scraped in the period.
 * @param {string} name
 * @param {string} field
 * @param {Record<string, string>} filter
 */
export function apiVariable(name, field, filter) {
  const choices = columns("string", { [field]: field });
  const infinityQuery = api("banks", { ...filter, fields: "dd" }, choices);
  return variable(name, API, { refId: "variable", queryType: "infinity", infinityQuery });
}

/**
 * Marks the moments at which the monitor raised alerts.
 * @param {"warning" | "critical"} severity
 * @param {Record<string, string>} filter
 * @param {boolean} enable whether the marks are shown at first
 * @returns {Annotation}
 */
export function alertMarks(severity, filter, enable) {
  const query = api("alerts", { ...filter, severity, ...PERIOD, limit: "1000" }, [
    ...columns("timestamp", { raised_at: "time" }),
    ...columns("string", { rule: "title", message: "text", severity: "tags" }),
  ]);
  return {
    name: severity === "critical" ? "Critical alerts" : "Warnings",
    iconColor: severity === "critical" ? "red" : "orange",
    enable,
    datasource: API,
    target: { ...query, format: "dataframe" },
  };
}
