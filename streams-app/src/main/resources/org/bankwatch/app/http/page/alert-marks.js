// Alerts on a chart: a lane for each severity above the plot, and a shade while one is critical.
import { secondsOf } from "./axes.js";
import { colour } from "./theme.js";

/** @import uPlot from "./uplot.js" */
/** @import { Alert } from "./types.js" */

export const LANES_HEIGHT = 26;

/** @param {Alert} alert @param {string} date */
export function wasOn(alert, date) {
  const { raised_on: raised, resolved_on: resolved } = alert;
  return raised === date || (raised < date && (resolved === null || date < resolved));
}

/** @param {uPlot} plot @param {Alert[]} alerts */
export function drawAlerts(plot, alerts) {
  const { ctx, bbox } = plot;
  const unit = devicePixelRatio;
  const right = bbox.left + bbox.width;
  const place = (/** @type {string} */ date) => plot.valToPos(secondsOf(date), "x", true);
  const shade = new Path2D();
  ctx.save();
  for (const alert of alerts) {
    const critical = alert.severity === "critical";
    const start = place(alert.raised_on);
    const from = Math.max(bbox.left, start);
    const to = Math.min(right, alert.resolved_on === null ? right : place(alert.resolved_on));
    if (to < from) {
      continue;
    }
    const lane = bbox.top - (critical ? 7 : 19) * unit;
    const thickness = (critical ? 3 : 1.5) * unit;
    ctx.fillStyle = colour(critical ? "critical" : "warning-mark");
    ctx.fillRect(from, lane - thickness / 2, to - from, thickness);
    if (start >= bbox.left) {
      ctx.fill(marker(start, lane, 4.5 * unit, critical));
    }
    if (critical) {
      shade.rect(from, bbox.top, Math.max(unit, to - from), bbox.height);
    }
  }
  ctx.fillStyle = colour("critical-shade");
  ctx.fill(shade);
  ctx.restore();
}

/** A diamond or a triangle. @param {number} x @param {number} y @param {number} size @param {boolean} diamond */
function marker(x, y, size, diamond) {
  return new Path2D(
    diamond
      ? `M${x} ${y - size}l${size} ${size}l${-size} ${size}l${-size} ${-size}z`
      : `M${x} ${y - size}l${size} ${size * 1.8}h${-2 * size}z`,
  );
}
