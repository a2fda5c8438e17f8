import { linkWith } from "./address.js";
import { drawAlerts, LANES_HEIGHT, wasOn } from "./alert-marks.js";
import { DATE_STEPS, dateLabels, dateOf, DAY, SCALES, secondsOf } from "./axes.js";
import { html, show, svg } from "./dom.js";
import { absent, explain, fields, formatOf, valueOf } from "./figures.js";
import { day, words } from "./format.js";
import { empty, panel } from "./parts.js";
import { colour } from "./theme.js";
import uPlot from "./uplot.js";

/** @import { Alert, Dated } from "./types.js" */

/** @typedef {{field: string, label: string, format?: import("./format.js").Format}} Line */

/**
 * @typedef {object} ChartSpec
 * @property {string} title
 * @property {string} note how to read it
 * @property {keyof typeof SCALES} scale
 * @property {Line[]} lines
 * @property {boolean} [lead] the first chart of a view: large, and it names the alerts under the pointer
 */

/** Lines differ in pattern as well as in colour. */
const DASHES = [[], [7, 3], [2, 3], [10, 3, 2, 3], [4, 5]];

/** A line breaks where there is no reading for longer than this, as in a halt. */
const LONGEST_BRIDGE = 12 * DAY;

/** A drag shows on every chart, but only this one acts on it. @type {uPlot | null} */
let dragged = null;

/** Figures over time, with the alerts of the period. */
export class Chart {
  /** @type {Dated[]} */
  #rows = [];
  /** @type {Alert[]} */
  #alerts = [];
  /** @type {uPlot | null} */
  #plot = null;
  #spec;
  #legend = html("div", { class: "legend" });
  #canvas;
  #nothing = html("div");
  #sizes = new ResizeObserver(() => this.#plot?.setSize(this.#size()));
  #repaint = () => this.#plot?.redraw(false, true);

  /** @param {ChartSpec} spec */
  constructor(spec) {
    this.#spec = spec;
    this.#canvas = html("div", {
      class: "plot",
      role: "img",
      "aria-label": `Chart: ${spec.title}`,
    });
    this.element = panel(spec.title, spec.note, this.#legend, this.#canvas, this.#nothing);
    this.element.classList.add("chart", spec.lead ? "lead" : "minor");
    this.#sizes.observe(this.#canvas);
    addEventListener("themechange", this.#repaint);
  }

  /** @param {Dated[]} rows oldest first @param {Alert[]} alerts */
  update(rows, alerts) {
    this.#rows = withBreaks(rows);
    this.#alerts = alerts;
    const { lines, scale } = this.#spec;
    const heights = lines.map(({ field }) =>
      this.#rows.map((row) => {
        const value = valueOf(row, field);
        return value === null ? null : SCALES[scale].place(value);
      }),
    );
    const drawn = heights.some((line) => line.some((it) => it !== null));
    this.#canvas.hidden = this.#legend.hidden = !drawn;
    const reason = rows.length
      ? explain(rows.at(-1)?.absent?.[lines[0].field])
      : "There is no reading in this period";
    show(this.#nothing, !drawn && empty(`${reason}.`));
    if (drawn) {
      /** @type {uPlot.AlignedData} */
      const data = [this.#rows.map((row) => secondsOf(row.date)), ...heights];
      this.#plot ??= new uPlot(this.#options(), data, this.#canvas);
      this.#plot.setData(data);
      this.#showLegend();
    }
  }

  dispose() {
    this.#sizes.disconnect();
    removeEventListener("themechange", this.#repaint);
    this.#plot?.destroy();
  }

  #size() {
    return { width: this.#canvas.clientWidth, height: this.#canvas.clientHeight };
  }

  /** The values under the pointer, or else the last ones. */
  #showLegend() {
    const row = this.#rows[this.#plot?.cursor.idx ?? -1] ?? this.#rows.at(-1);
    if (!row) {
      return;
    }
    const entries = this.#spec.lines.map(({ field, label, format = formatOf(field) }, index) => {
      const value = valueOf(row, field);
      const line = svg("path", {
        d: "M0 4H24",
        class: `line-${index}`,
        "stroke-dasharray": DASHES[index].join(" "),
      });
      return html(
        "span",
        {},
        svg("svg", { viewBox: "0 0 24 8", "aria-hidden": "true" }, line),
        label,
        value === null ? absent(row.absent?.[field]) : html("b", {}, format(value)),
        value !== null &&
          row.live === true &&
          !fields.get(field)?.live &&
          html("span", { class: "muted" }, "last close"),
      );
    });
    const on = this.#spec.lead ? this.#alerts.filter((alert) => wasOn(alert, row.date)) : [];
    const names = new Map(
      on.map((alert) => [
        `${alert.severity === "critical" ? "◆" : "▲"} ${words(alert.rule)}`,
        alert,
      ]),
    );
    show(
      this.#legend,
      html("span", { class: "when" }, day(row.date), row.live === true && ", during the day"),
      entries,
      [...names].map(([name, alert]) => html("span", { class: `on ${alert.severity}` }, name)),
    );
  }

  /** @returns {uPlot.Options} */
  #options() {
    const { range, label, ticks, steps } = SCALES[this.#spec.scale];
    const axis = {
      stroke: () => colour("muted"),
      font: `12px ${getComputedStyle(document.body).fontFamily}`,
    };
    const rule = { stroke: () => colour("grid"), width: 1 };
    return {
      ...this.#size(),
      padding: [LANES_HEIGHT, 26, 0, 0],
      legend: { show: false },
      tzDate: (seconds) => uPlot.tzDate(new Date(seconds * 1000), "Etc/UTC"),
      cursor: {
        y: false,
        sync: { key: "dates" },
        drag: { setScale: false, dist: 8 },
        points: { show: false },
      },
      scales: {
        x: {
          range: (_, low, high) => (this.#rows.length > 1 ? [low, high] : [low - DAY, low + DAY]),
        },
        y: { range: (_, low, high) => range(low, high) },
      },
      axes: [
        {
          ...axis,
          size: 28,
          space: 76,
          incrs: DATE_STEPS,
          grid: { show: false },
          ticks: { stroke: () => colour("muted"), width: 1, size: 4 },
          border: { show: true, stroke: () => colour("rule"), width: 1 },
          values: (_plot, splits, _axis, _space, step) => dateLabels(splits, step),
        },
        {
          ...axis,
          size: this.#spec.scale === "probability" ? 84 : 62,
          grid: rule,
          ticks: { show: false },
          values: (_, splits) => splits.map(label),
          ...(steps && { incrs: steps }),
          ...(ticks && { splits: (_plot, _axis, low, high) => ticks(low, high) }),
        },
      ],
      series: [
        {},
        ...this.#spec.lines.map((_, index) => ({
          stroke: () => colour(`line-${index}`),
          width: index === 0 ? 1.8 : 1.3,
          dash: DASHES[index].map((length) => length * devicePixelRatio),
          points: {
            show: () => this.#rows.length < 15,
            size: 5,
            fill: () => colour(`line-${index}`),
          },
        })),
      ],
      hooks: {
        drawAxes: [(plot) => drawAlerts(plot, this.#alerts), ...(ticks ? [] : [drawZero])],
        setCursor: [() => this.#showLegend()],
        setSelect: [zoom],
        ready: [(plot) => plot.over.addEventListener("pointerdown", () => (dragged = plot))],
      },
    };
  }
}

/** A DD below zero is another matter than a low one. @param {uPlot} plot */
function drawZero(plot) {
  const { ctx, bbox } = plot;
  ctx.save();
  ctx.fillStyle = colour("muted");
  ctx.fillRect(bbox.left, Math.round(plot.valToPos(0, "y", true)), bbox.width, 1);
  ctx.restore();
}

/** Makes a dragged stretch the period on show. @param {uPlot} plot */
function zoom(plot) {
  const { left, width } = plot.select;
  if (width > 0) {
    const [from, to] = [left, left + width].map((x) => dateOf(plot.posToVal(x, "x") + DAY / 2));
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (plot === dragged) {
      location.assign(linkWith({ from, to, period: null }));
    }
  }
}

/** @param {Dated[]} rows */
function withBreaks(rows) {
  return rows.flatMap((row, index) => {
    const before = secondsOf(rows[Math.max(0, index - 1)].date);
    return secondsOf(row.date) - before > LONGEST_BRIDGE
      ? [{ date: dateOf(before + DAY) }, row]
      : [row];
  });
}
