/** Stands in for what a Grafana server does: the two data sources' back ends, and variables. */
/** @import { DataFrame, DataQueryRequest, TimeRange } from "@grafana/data" */
/** @import { PromQuery } from "@grafana/prometheus" */
/** @import { InfinityQuery, PrometheusQuery, Query, Variable } from "../../source/schema.js" */
import { FieldType, createDataFrame } from "@grafana/data";
import { transformV2 } from "@grafana/prometheus";

/** @typedef {{ metric: Record<string, string>, value: Sample, values?: Sample[] }} Series */
/** @typedef {[seconds: number, value: string]} Sample */

const SCRAPE_SECONDS = 5;
const MOST_POINTS = 1000;
const COLUMN_TYPES = {
  string: FieldType.string,
  number: FieldType.number,
  timestamp: FieldType.time,
};

/** The check forwards these to the real servers. @param {string} path @param {Record<string, string>} query */
async function get(path, query) {
  const answer = await fetch(`${path}?${new URLSearchParams(query)}`);
  if (!answer.ok) {
    throw new Error(`${path} answered ${answer.status}: ${await answer.text()}`);
  }
  return answer.json();
}

/** @param {string} format @param {Record<string, string>} labels */
const legend = (format, labels) => format.replace(/\{\{(\w+)}}/g, (_, name) => labels[name] ?? "");

export class Sources {
  #range;
  #step;
  /** @type {Map<string, string>} */
  #variables;

  /** @param {TimeRange} range */
  constructor(range) {
    const [from, to] = [range.from.valueOf(), range.to.valueOf()];
    const seconds = Math.round((to - from) / 1000);
    this.#range = range;
    this.#step = SCRAPE_SECONDS * Math.ceil(seconds / MOST_POINTS / SCRAPE_SECONDS);
    this.#variables = new Map([
      ["__timeFrom", `${from}`],
      ["__timeTo", `${to}`],
      ["__range", `${seconds}s`],
      ["__rate_interval", `${Math.max(this.#step + SCRAPE_SECONDS, 4 * SCRAPE_SECONDS)}s`],
    ]);
  }

  /**
   * Sets a variable as its menu would, and returns the menu's text.
   * @param {Variable} variable @param {string | undefined} wanted as A|B for several; by
   *   default All, or the first
   */
  async choose(variable, wanted) {
    const choices = (await this.#choices(variable)).sort();
    const value = wanted ?? choices[0];
    if (!value?.split("|").every((it) => choices.includes(it))) {
      throw new Error(`The menu ${variable.name} offers [${choices}], without ${value}.`);
    }
    const all = wanted === undefined && variable.includeAll;
    this.#variables.set(variable.name, all ? (variable.allValue ?? "") : value);
    return all ? "All" : value;
  }

  /** @param {Query[]} targets @returns {Promise<DataFrame[]>} */
  async run(targets) {
    const frames = await Promise.all(
      targets.map((it) => ("expr" in it ? this.#prometheus(it) : this.#infinity(it))),
    );
    const request = /** @type {DataQueryRequest<PromQuery>} */ ({
      targets: targets.filter((it) => "expr" in it),
    });
    return transformV2({ data: frames.flat() }, request, {}).data;
  }

  /** @param {string} text */
  #fill(text) {
    return text.replace(/\$\{(\w+)}|\$(\w+)/g, (whole, braced, bare) => {
      const value = this.#variables.get(braced ?? bare);
      if (value === undefined) {
        throw new Error(`There is no variable ${whole}.`);
      }
      return value;
    });
  }

  /** @param {Variable} variable @returns {Promise<string[]>} */
  async #choices({ query }) {
    if (typeof query === "string") {
      const [, series, label] = this.#fill(query).match(/^label_values\((.+), (\w+)\)$/) ?? [];
      return (await get(`/prometheus/api/v1/label/${label}/values`, { "match[]": series })).data;
    }
    const [frame] = await this.#infinity(/** @type {InfinityQuery} */ (query?.infinityQuery));
    return [...new Set(frame.fields[0]?.values)];
  }

  /** One frame a series, or one empty frame. @param {PrometheusQuery} target */
  async #prometheus({ refId, expr, instant, legendFormat }) {
    const query = this.#fill(expr);
    const step = this.#step;
    const { from, to } = this.#range;
    const [start, end] = [from, to].map((it) => `${Math.floor(it.unix() / step) * step}`);
    const answer = instant
      ? await get("/prometheus/api/v1/query", { query, time: `${to.unix()}` })
      : await get("/prometheus/api/v1/query_range", { query, start, end, step: `${step}` });
    /** @type {Series[]} */
    const result = answer.data.result;
    const frames = result.map(({ metric, value, values = [value] }) =>
      createDataFrame({
        refId,
        fields: [
          {
            name: "Time",
            type: FieldType.time,
            config: { interval: step * 1000 },
            values: values.map(([seconds]) => seconds * 1000),
          },
          {
            name: "Value",
            type: FieldType.number,
            labels: metric,
            config: { displayNameFromDS: legend(legendFormat, metric) },
            values: values.map(([, text]) => Number(text.replace("Inf", "Infinity"))),
          },
        ],
      }),
    );
    return frames.length > 0 ? frames : [createDataFrame({ refId, fields: [] })];
  }

  /** Infinity names a frame by its refId and sorts its columns. @param {InfinityQuery} target */
  async #infinity({ refId, url, url_options, columns }) {
    const parameters = url_options.params.map(({ key, value }) => [key, this.#fill(value)]);
    /** @type {Record<string, string | number | boolean | null>[]} */
    const rows = await get(`/monitor${url}`, Object.fromEntries(parameters));
    const fields = columns
      .toSorted((one, other) => (one.text < other.text ? -1 : 1))
      .map(({ selector, text, type }) => ({
        name: text,
        type: COLUMN_TYPES[type],
        values: rows.map(({ [selector]: value }) => {
          if (value === undefined) {
            throw new Error(`${url} has no column ${selector}.`);
          }
          if (value === null || type === "number") {
            return value;
          }
          return type === "timestamp" ? Date.parse(`${value}`) : `${value}`;
        }),
      }));
    return [createDataFrame({ refId, name: refId, fields: rows.length > 0 ? fields : [] })];
  }
}
