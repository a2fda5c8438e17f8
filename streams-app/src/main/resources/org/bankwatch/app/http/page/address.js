// What is on show lives in the address, so that any view can be bookmarked or put on a wall.
import { queryOf } from "./api.js";

export function address() {
  const [, path, query] = /^#?([^?]*)(.*)$/s.exec(location.hash) ?? [];
  return { path: path || "/", parameters: Object.fromEntries(new URLSearchParams(query)) };
}

/** @param {string} path @param {import("./api.js").Parameters} [parameters] */
export function linkTo(path, parameters = {}) {
  return `#${path}${queryOf(parameters)}`;
}

/** This view, with some parameters changed. @param {import("./api.js").Parameters} changes */
export function linkWith(changes) {
  const { path, parameters } = address();
  return linkTo(path, { ...parameters, ...changes });
}

/** Changes parameters without a new step in the history. @param {import("./api.js").Parameters} changes */
export function amend(changes) {
  location.replace(linkWith(changes));
}
