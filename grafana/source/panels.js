/** The four kinds of panel, and the dashboard that lays them out. */
/** @import { Dashboard, InfinityQuery, Look, Panel, Query, TableOverride } from "./schema.js" */
/** @import { Annotation, ChartOverride, StatOverride, Variable } from "./schema.js" */
import { now } from "./queries.js";

const GRID_WIDTH = 24;
const SCHEMA_VERSION = 42;

/** @typedef {{ title: string, about: string, width?: number, height?: number, look?: Look }} Common */
/**
 * A column with a `width`, in pixels, keeps it. The others share the rest, and wrap their text.
 * @typedef {{ title: string, look?: Look, width?: number }} Heading
 */

const NARROWEST_COLUMN = 65;
const LONG_SYMBOL_COLUMN = 130;
const ABSENT = "–";

/** @param {number} index */
const refId = (index) => String.fromCharCode("A".charCodeAt(0) + index);

/**
 * @param {Common} spec
 * @param {Query[]} queries
 * @param {{ w: number, h: number }} size unless the spec gives one
 */
function frame(spec, queries, size) {
  return {
    title: spec.title,
    description: spec.about,
    gridPos: { x: 0, y: 0, w: spec.width ?? size.w, h: spec.height ?? size.h },
    datasource: queries[0]?.datasource ?? undefined,
    targets: queries.map((query, index) => ({ ...query, refId: refId(index) })),
  };
}

/**
 * The API returns a column even for a model without values, and Infinity puts the query's letter
 * before a column's name.
 * @param {Query[]} queries
 * @returns {ChartOverride[]}
 */
function apiLegend(queries) {
  const columns = queries.flatMap((query) => ("columns" in query ? query.columns : []));
  /** @type {ChartOverride} */
  const hideAbsent = {
    matcher: { id: "byValue", options: { reducer: "allIsNull", op: "gte", value: 0 } },
    properties: [{ id: "custom.hideFrom", value: { legend: true, tooltip: true, viz: false } }],
  };
  /** @type {ChartOverride[]} */
  const names = (queries.length > 1 ? columns : [])
    .filter((column) => column.type === "number")
    .map(({ text }) => ({
      matcher: { id: "byName", options: text },
      properties: [{ id: "displayName", value: text }],
    }));
  return columns.length > 0 ? [hideAbsent, ...names] : [];
}

/**
 * @param {Record<string, string>} colors by the name of a series
 * @returns {ChartOverride[]}
 */
function lineColors(colors) {
  return Object.entries(colors).map(([name, fixedColor]) => ({
    matcher: { id: "byName", options: name },
    properties: [{ id: "color", value: { mode: "fixed", fixedColor } }],
  }));
}

/**
 * @param {Common & { queries: Query[], colors?: Record<string, string>, log?: boolean }} spec
 * @returns {Panel}
 */
export function chart(spec) {
  return {
    type: "timeseries",
    ...frame(spec, spec.queries, { w: 12, h: 9 }),
    options: {
      legend: { showLegend: true, displayMode: "list", placement: "bottom", calcs: [] },
      tooltip: { mode: "multi", sort: "desc" },
    },
    fieldConfig: {
      defaults: {
        color: { mode: "palette-classic" },
        ...spec.look,
        custom: {
          // The API's lines have thousands of points.
          lineWidth: spec.queries.some((query) => "columns" in query) ? 1 : 2,
          spanNulls: false,
          scaleDistribution: spec.log ? { type: "log", log: 10 } : { type: "linear" },
        },
      },
      overrides: [...apiLegend(spec.queries), ...lineColors(spec.colors ?? {})],
    },
  };
}

/**
 * A label is shown as the name of its series, which value mappings do not reach.
 * @param {Look} look
 * @returns {StatOverride[]}
 */
function labelWords({ mappings = [] }) {
  return mappings
    .flatMap((mapping) => (mapping.type === "value" ? Object.entries(mapping.options) : []))
    .map(([label, { text, color }]) => ({
      matcher: { id: "byName", options: label },
      properties: [
        { id: "color", value: { mode: "fixed", fixedColor: color } },
        { id: "displayName", value: text },
      ],
    }));
}

/**
 * One present value or, with `label`, the text of that label.
 * @param {Common & { expr: string, label?: string }} spec
 * @returns {Panel}
 */
export function stat(spec) {
  const query = now(spec.expr, spec.label ? `{{${spec.label}}}` : spec.title);
  return {
    type: "stat",
    ...frame(spec, [query], { w: 4, h: 4 }),
    options: {
      reduceOptions: { calcs: ["lastNotNull"], values: false },
      textMode: spec.label ? "name" : "value",
      colorMode: "value",
      graphMode: "none",
    },
    fieldConfig: {
      defaults: {
        color: { mode: "fixed", fixedColor: "text" },
        noValue: "no data",
        ...(spec.label ? {} : spec.look),
      },
      overrides: spec.label ? labelWords(spec.look ?? {}) : [],
    },
  };
}

/**
 * One bar a bank, in the order of the query.
 * @param {Common & { expr: string }} spec
 * @returns {Panel}
 */
export function bars(spec) {
  return {
    type: "bargauge",
    ...frame(spec, [now(spec.expr, "{{symbol}}")], { w: 8, h: 10 }),
    options: {
      reduceOptions: { calcs: ["lastNotNull"], values: false },
      orientation: "horizontal",
      displayMode: "basic",
      valueMode: "text",
    },
    fieldConfig: {
      defaults: { color: { mode: "fixed", fixedColor: "blue" }, min: 0, ...spec.look },
      overrides: [],
    },
  };
}

/**
 * @param {Heading} heading
 * @returns {TableOverride}
 */
function override({ title, look = {}, width }) {
  const properties = /** @type {TableOverride["properties"]} */ (
    Object.entries({ noValue: ABSENT, ...look }).map(([id, value]) => ({ id, value }))
  );
  if (look.mappings?.[0]?.type === "value" || look.thresholds) {
    properties.push({ id: "custom.cellOptions", value: { type: "color-text" } });
  }
  properties.push(
    width ? { id: "custom.width", value: width } : { id: "custom.wrapText", value: true },
  );
  return { matcher: { id: "byName", options: title }, properties };
}

/**
 * @param {Common & { sortBy?: string[] }} spec
 * @param {Query[]} queries
 * @param {Heading[]} headings
 * @param {Panel["transformations"]} transformations
 * @returns {Extract<Panel, { type: "table" }>}
 */
function grid(spec, queries, headings, transformations) {
  const sortBy = (spec.sortBy ?? []).map((displayName) => ({ displayName, desc: false }));
  return {
    type: "table",
    ...frame(spec, queries, { w: 24, h: 9 }),
    transformations,
    options: { showHeader: true, cellHeight: "sm", sortBy },
    fieldConfig: {
      defaults: {
        color: { mode: "fixed", fixedColor: "text" },
        noValue: "Nothing to list",
        ...spec.look,
        custom: { minWidth: NARROWEST_COLUMN, wrapHeaderText: true },
      },
      overrides: headings.map(override),
    },
  };
}

/**
 * Keeps these fields, in this order and under these titles.
 * @param {[field: string, title: string][]} fields
 */
function arrange(fields) {
  const indexByName = Object.fromEntries(fields.map(([field], index) => [field, index]));
  return [
    { id: "filterFieldsByName", options: { include: { names: fields.map(([field]) => field) } } },
    { id: "organize", options: { indexByName, renameByName: Object.fromEntries(fields) } },
  ];
}

/**
 * A table of present values, joined on the labels that all the queries share. A column shows its
 * `label` if it has one, and otherwise the value of its `expr`. Rows are in the order of
 * `rank`, a query that is not shown, if there is one.
 * @param {Common & {
 *   columns: (Heading & { label?: string, expr?: string })[], sortBy?: string[],
 *   rank?: string
 * }} spec
 */
export function table(spec) {
  const queried = spec.columns.filter((column) => column.expr);
  /** @type {Query[]} */
  const queries = [...queried.map((column) => column.expr), spec.rank].flatMap((expr) =>
    expr ? [{ ...now(expr), format: "table" }] : [],
  );
  const sort = [{ field: `Value #${refId(queried.length)}` }];
  const ranking = spec.rank ? [{ id: "sortBy", options: { sort } }] : [];
  /** @type {[string, string][]} */
  const fields = spec.columns.map((column) => [
    column.label ?? (queries.length > 1 ? `Value #${refId(queried.indexOf(column))}` : "Value"),
    column.title,
  ]);
  return grid(spec, queries, spec.columns, [
    { id: "merge", options: {} },
    ...ranking,
    ...arrange(fields),
  ]);
}

/**
 * The values of a query, with one label or column for banks down the side and another across the
 * top. The API's rows keep their order, and must call their figure Value.
 * @param {Common & { query: Query, down: string, across: string, shaded?: boolean }} spec
 */
export function matrix(spec) {
  const options = {
    rowField: spec.down,
    columnField: spec.across,
    valueField: "Value",
    emptyValue: "null",
  };
  /** @type {Query} */
  const query = { ...spec.query, format: "table" };
  const corner = `${spec.down}\\${spec.across}`;
  const panel = grid(
    { ...spec, look: { noValue: ABSENT, ...spec.look } },
    [query],
    [{ title: "Bank", width: 155 }],
    [
      { id: "groupingToMatrix", options },
      ...("expr" in query ? [{ id: "sortBy", options: { sort: [{ field: corner }] } }] : []),
      { id: "organize", options: { renameByName: { [corner]: "Bank" } } },
    ],
  );
  panel.options.frozenColumns = { left: 1 };
  panel.fieldConfig.overrides.push({
    matcher: { id: "byRegexp", options: "/^.{7,}$/" },
    properties: [{ id: "custom.minWidth", value: LONG_SYMBOL_COLUMN }],
  });
  if (spec.shaded) {
    panel.fieldConfig.overrides.push({
      matcher: { id: "byType", options: "number" },
      properties: [
        { id: "custom.cellOptions", value: { type: "color-background", mode: "basic" } },
      ],
    });
  }
  return panel;
}

/**
 * Rows of the API. Infinity sorts columns by name, so their order has to be restored.
 * @param {Common & { query: InfinityQuery, headings: Heading[] }} spec
 */
export function apiTable(spec) {
  const fields = arrange(spec.query.columns.map(({ text }) => [text, text]));
  return grid(spec, [spec.query], spec.headings, fields);
}

/**
 * Numbers the panels and fills rows with them from left to right.
 * @param {Panel[]} panels
 */
function layOut(panels) {
  let x = 0;
  let y = 0;
  let bottom = 0;
  return panels.map((panel, index) => {
    const { w, h } = panel.gridPos;
    if (x + w > GRID_WIDTH) {
      [x, y] = [0, bottom];
    }
    const gridPos = { x, y, w, h };
    x += w;
    bottom = Math.max(bottom, y + h);
    return { id: index + 1, ...panel, gridPos };
  });
}

/**
 * @param {{
 *   name: string, title: string, about: string, from: string, refresh: string,
 *   variables: Variable[], annotations?: Annotation[], panels: Panel[]
 * }} spec
 * @returns {Dashboard}
 */
export function dashboard(spec) {
  return {
    uid: `bankwatch-${spec.name}`,
    title: spec.title,
    description: spec.about,
    tags: ["bankwatch"],
    schemaVersion: SCHEMA_VERSION,
    editable: false,
    graphTooltip: 1,
    timezone: "utc",
    time: { from: spec.from, to: "now" },
    refresh: spec.refresh,
    links: [
      {
        type: "dashboards",
        title: "Bankwatch",
        tags: ["bankwatch"],
        asDropdown: false,
        includeVars: false,
        keepTime: false,
        targetBlank: false,
        icon: "dashboard",
        tooltip: "",
      },
    ],
    templating: { list: spec.variables },
    annotations: { list: spec.annotations ?? [] },
    panels: layOut(spec.panels),
  };
}
