/** Hands a panel's options to Grafana's components, as its panel plugins do. Those are not on npm. */
/** @import { DataFrame, FieldConfigSource, FieldDisplay, GrafanaTheme2, TimeRange } from "@grafana/data" */
/** @import { ComponentProps, ReactNode } from "react" */
/** @import { Panel } from "../../source/schema.js" */
import * as grafana from "@grafana/data";
import * as ui from "@grafana/ui";
import { TableNG } from "@grafana/ui/unstable";
import { createElement as h } from "react";

/** @typedef {{ time: number, color: string }} Mark */
/**
 * @typedef {{
 *   frames: DataFrame[], marks: Mark[], range: TimeRange, theme: GrafanaTheme2,
 *   width: number, height: number
 * }} Content
 */
/**
 * @template {Panel["type"]} T
 * @typedef {Extract<Panel, { type: T }>} PanelOf
 */

/** A dashboard holds Grafana's enums as their JSON values. @type {<T>(json: unknown) => T} */
const asEnums = (json) => /** @type {never} */ (json);

/** @param {Panel} panel */
function noData({ fieldConfig }) {
  const style = { display: "grid", placeItems: "center", height: "100%", opacity: 0.65 };
  return h("div", { style, "data-no-data": true }, fieldConfig.defaults.noValue ?? "No data");
}

/** Also notes the labels of the axis, which are only pixels, for inspect.js. @param {ui.UPlotConfigBuilder} plot @param {Content} content */
function markAlerts(plot, { marks, theme }) {
  plot.addHook("ready", (chart) => {
    chart.root.dataset.axis = JSON.stringify(Reflect.get(chart.axes[1], "_values") ?? []);
    for (const { time, color } of marks) {
      const left = chart.valToPos(time, "x");
      if (left >= 0 && left <= chart.over.clientWidth) {
        const border = `1px dashed ${theme.visualization.getColorByName(color)}`;
        const line = chart.over.appendChild(document.createElement("div"));
        line.style.cssText = `position:absolute;height:100%;left:${left}px;border-left:${border}`;
      }
    }
  });
  return null;
}

/** @param {PanelOf<"timeseries">} panel @param {Content} content */
function timeSeries(panel, content) {
  const frames = content.frames.filter((frame) => frame.fields.length > 1);
  if (frames.length === 0) {
    return noData(panel);
  }
  for (const field of frames.flatMap((frame) => frame.fields)) {
    field.config.custom = { drawStyle: "line", showPoints: "auto", ...field.config.custom };
    // A quantile of no samples is NaN, which the plugin draws as a gap.
    field.values = field.values.map((value) => (Number.isFinite(value) ? value : null));
  }
  return h(ui.TimeSeries, {
    frames,
    width: content.width,
    height: content.height,
    timeRange: content.range,
    timeZone: "utc",
    legend: asEnums(panel.options.legend),
    children: (/** @type {ui.UPlotConfigBuilder} */ plot) => markAlerts(plot, content),
  });
}

/** @param {PanelOf<"table">} panel @param {Content} content */
function table(panel, { frames, width, height }) {
  if (frames.length > 1) {
    throw new Error(`The table would show only the first of ${frames.length} frames.`);
  }
  if (!frames[0]?.length) {
    return noData(panel);
  }
  grafana.cacheFieldDisplayNames(frames);
  /** @type {Pick<ComponentProps<typeof TableNG>, "cellHeight" | "sortBy">} */
  const { cellHeight, sortBy } = asEnums(panel.options);
  return h(TableNG, {
    data: frames[0],
    width,
    height,
    cellHeight,
    sortBy,
    frozenColumns: panel.options.frozenColumns?.left,
  });
}

/**
 * One box for each series' reduced value.
 * @param {PanelOf<"stat" | "bargauge">} panel @param {Content} content
 * @param {(box: ui.VizRepeaterRenderValueProps<FieldDisplay, grafana.DisplayValueAlignmentFactors>) => React.JSX.Element} renderValue
 */
function repeated(panel, { frames, theme, width, height }, renderValue) {
  const values = grafana.getFieldDisplayValues({
    data: frames,
    fieldConfig: /** @type {FieldConfigSource} */ (panel.fieldConfig),
    reduceOptions: asEnums(panel.options.reduceOptions),
    replaceVariables: (text) => text,
    theme,
    timeZone: "utc",
  });
  /** @type {typeof ui.VizRepeater<FieldDisplay, grafana.DisplayValueAlignmentFactors>} */
  const Repeater = ui.VizRepeater;
  return h(Repeater, {
    source: frames,
    getValues: () => values,
    getAlignmentFactors: grafana.getDisplayValueAlignmentFactors,
    renderValue,
    renderCounter: 0,
    width,
    height,
    autoGrid: panel.type === "stat",
    itemSpacing: panel.type === "stat" ? 3 : 10,
    minVizHeight: panel.type === "stat" ? undefined : 16,
    orientation: asEnums(panel.options.orientation ?? "auto"),
  });
}

/** @param {PanelOf<"stat">} panel @param {Content} content */
function stat(panel, content) {
  return repeated(panel, content, ({ value, ...box }) =>
    h(ui.BigValue, {
      ...box,
      value: value.display,
      theme: content.theme,
      colorMode: asEnums(panel.options.colorMode),
      graphMode: asEnums(panel.options.graphMode),
      textMode: asEnums(panel.options.textMode),
    }),
  );
}

/** @param {PanelOf<"bargauge">} panel @param {Content} content */
function barGauge(panel, content) {
  if (content.frames.every((frame) => frame.length === 0)) {
    return noData(panel);
  }
  return repeated(panel, content, ({ value, ...box }) =>
    h(ui.BarGauge, {
      ...box,
      value: value.display,
      field: value.field,
      display: value.view?.getFieldDisplayProcessor(value.colIndex ?? 0),
      theme: content.theme,
      itemSpacing: 10,
      displayMode: asEnums(panel.options.displayMode),
      valueDisplayMode: asEnums(panel.options.valueMode),
    }),
  );
}

/** @param {Panel} panel @param {Content} content @returns {ReactNode} */
export function visualisation(panel, content) {
  switch (panel.type) {
    case "timeseries":
      return timeSeries(panel, content);
    case "table":
      return table(panel, content);
    case "stat":
      return stat(panel, content);
    case "bargauge":
      return barGauge(panel, content);
  }
}
