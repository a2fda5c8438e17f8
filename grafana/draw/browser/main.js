/** Lays a dashboard out on Grafana's grid. The check calls `open`, and then `draw` for each panel. */
/** @import { TimeRange } from "@grafana/data" */
/** @import { ReactNode } from "react" */
/** @import { Annotation, Dashboard, Panel } from "../../source/schema.js" */
/** @import { Mark } from "./panels.js" */
import { ThemeContext, createTheme, rangeUtil } from "@grafana/data";
import { GlobalStyles, PanelChrome } from "@grafana/ui";
import { createElement as h } from "react";
import { flushSync } from "react-dom";
import { createRoot } from "react-dom/client";
import { prepare } from "./fields.js";
import { flaws, isEmpty } from "./inspect.js";
import { visualisation } from "./panels.js";
import { Sources } from "./queries.js";

const [COLUMNS, ROW, GAP, MARGIN, HEADING] = [24, 30, 8, 16, 48];
const SETTLING_FRAMES = 4;
const theme = createTheme({ colors: { mode: "dark" } });

/** @type {{ sources: Sources, range: TimeRange, marks: Mark[] }} */
let opened;

/** @param {string} style @param {ReactNode} content */
function mount(style, content) {
  const box = document.body.appendChild(document.createElement("div"));
  box.style.cssText = `position:absolute;${style}`;
  flushSync(() => createRoot(box).render(h(ThemeContext.Provider, { value: theme }, content)));
  return box;
}

/** @param {Sources} sources @param {Annotation} annotation @returns {Promise<Mark[]>} */
async function marksOf(sources, { target, enable, iconColor }) {
  const [frame] = await sources.run([target]);
  const times = frame.fields.find((field) => field.name === "time")?.values ?? [];
  return enable ? times.map((time) => ({ time, color: iconColor })) : [];
}

/** @param {{ dashboard: Dashboard, choices: Record<string, string>, from: string }} view */
async function open({ dashboard, choices, from }) {
  const range = rangeUtil.convertRawToRange({ from, to: "now" }, "utc");
  const sources = new Sources(range);
  const heading = [dashboard.title];
  for (const variable of dashboard.templating?.list ?? []) {
    heading.push(`${variable.label}: ${await sources.choose(variable, choices[variable.name])}`);
  }
  const marks = await Promise.all(dashboard.annotations.list.map((it) => marksOf(sources, it)));
  opened = { sources, range, marks: marks.flat() };
  mount("", h(GlobalStyles));
  mount(`left:${MARGIN}px;top:${MARGIN}px`, h("h4", {}, heading.join(" · ")));
  // Tables measure their text as they are drawn.
  await Promise.all([400, 500].map((weight) => document.fonts.load(`${weight} 14px Inter`)));
}

/** @param {Panel} panel @returns {Promise<{ empty: boolean, flaws: string[], text: string }>} */
async function draw(panel) {
  const frames = await prepare(panel, await opened.sources.run(panel.targets), theme);
  const column = (innerWidth - 2 * MARGIN + GAP) / COLUMNS;
  const { x, y, w, h: rows } = panel.gridPos;
  const box = mount(
    `left:${Math.round(MARGIN + x * column)}px;top:${HEADING + GAP + y * (ROW + GAP)}px`,
    h(PanelChrome, {
      title: panel.title,
      description: panel.description,
      width: Math.round(w * column - GAP),
      height: rows * (ROW + GAP) - GAP,
      padding: panel.type === "table" || panel.type === "stat" ? "none" : "md",
      children: (/** @type {number} */ width, /** @type {number} */ height) =>
        visualisation(panel, { ...opened, frames, theme, width, height }),
    }),
  );
  // A chart measures its legend before it draws its lines.
  const waiting = () => panel.type === "timeseries" && !box.querySelector("canvas, [data-no-data]");
  for (let frame = 0; frame < SETTLING_FRAMES; frame += waiting() ? 0 : 1) {
    await new Promise(requestAnimationFrame);
  }
  return {
    empty: isEmpty(panel, frames, box),
    flaws: flaws(panel, frames, box),
    text: box.innerText.replace(/\s+/g, " "),
  };
}

/** @typedef {{ open: typeof open, draw: typeof draw }} Drawer */
Object.assign(window, { drawer: { open, draw } });
