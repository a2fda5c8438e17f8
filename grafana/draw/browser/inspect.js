/** Judges a panel by what is on the screen. */
/** @import { DataFrame } from "@grafana/data" */
/** @import { Panel } from "../../source/schema.js" */
import { hasValues } from "./fields.js";

/** Axes and grid lines are grey, so any clear colour is a series. @param {HTMLCanvasElement} canvas */
function hasLine(canvas) {
  const pixels = canvas.getContext("2d")?.getImageData(0, 0, canvas.width, canvas.height).data;
  for (let at = 0; pixels && at < pixels.length; at += 4) {
    const [red, green, blue, alpha] = pixels.subarray(at, at + 4);
    if (alpha > 128 && Math.max(red, green, blue) - Math.min(red, green, blue) > 50) {
      return true;
    }
  }
  return false;
}

/** @param {Panel} panel @param {DataFrame[]} frames @param {HTMLElement} box */
export function isEmpty(panel, frames, box) {
  switch (panel.type) {
    case "timeseries":
      return ![...box.querySelectorAll("canvas")].some(hasLine);
    case "table":
      return box.querySelector("[role=gridcell]") === null;
    default:
      return (
        !frames.some((frame) => frame.fields.slice(1).some(hasValues)) ||
        box.innerText.trim() === panel.title
      );
  }
}

/** @param {Element} cell */
function isCut(cell) {
  const text = document.createRange();
  text.selectNodeContents(cell);
  const [needed, given] = [text, cell].map((it) => it.getBoundingClientRect());
  return (
    needed.right > given.right ||
    needed.bottom > given.bottom + 1 ||
    [...cell.querySelectorAll("*")].some((it) => it.scrollWidth > it.clientWidth + 1)
  );
}

/**
 * What a viewer could not read.
 * @param {Panel} panel @param {DataFrame[]} frames @param {HTMLElement} box
 * @returns {string[]}
 */
export function flaws(panel, frames, box) {
  const grid = box.querySelector("[role=grid]");
  const cut = [...box.querySelectorAll("[role=gridcell], [role=columnheader]")].find(isCut);
  // A matrix has a column for each bank, however many there are.
  const mayScroll = panel.transformations?.some((step) => step.id === "groupingToMatrix");
  const legend = [...box.querySelectorAll("li")].map((item) => item.innerText.trim());
  const absent = frames
    .flatMap((frame) => frame.fields)
    .find((field) => legend.includes(field.name) && !hasValues(field));
  /** @type {(string | null)[]} */
  const ticks = JSON.parse(box.querySelector("[data-axis]")?.getAttribute("data-axis") ?? "[]");
  const logarithmic =
    panel.type === "timeseries" &&
    panel.fieldConfig.defaults.custom?.scaleDistribution?.type === "log";
  const repeated = ticks.find((label, index) => label && ticks.indexOf(label) < index);
  return [
    // On a linear axis it only means that the line is nearly flat.
    logarithmic && repeated && `has ${repeated} twice on its axis`,
    grid && !mayScroll && grid.scrollWidth > grid.clientWidth + 1 && "has columns off screen",
    cut && `cuts the text "${cut.textContent?.slice(0, 40)}"`,
    absent && `lists ${absent.name}, which has no values`,
    legend.some((name) => /^[A-Z] /.test(name)) && "has a query's letter in its legend",
  ].filter((flaw) => typeof flaw === "string");
}
