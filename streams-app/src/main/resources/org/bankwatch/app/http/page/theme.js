import { byId, html } from "./dom.js";

const KEY = "bankwatch-theme";
const systemIsDark = matchMedia("(prefers-color-scheme: dark)");

/** @type {Map<string, string>} */
const colours = new Map();

function isDark() {
  const chosen = localStorage.getItem(KEY);
  return chosen === null ? systemIsDark.matches : chosen === "dark";
}

function apply() {
  document.documentElement.style.colorScheme = isDark() ? "dark" : "light";
  byId("theme").textContent = isDark() ? "Light" : "Dark";
  colours.clear();
  dispatchEvent(new Event("themechange"));
}

/** Follows the system's theme until the user picks the other one. */
export function startTheme() {
  byId("theme").addEventListener("click", () => {
    if (isDark() === systemIsDark.matches) {
      localStorage.setItem(KEY, isDark() ? "light" : "dark");
    } else {
      localStorage.removeItem(KEY);
    }
    apply();
  });
  systemIsDark.addEventListener("change", apply);
  apply();
}

/** A style sheet's colour as a canvas needs it. @param {string} name */
export function colour(name) {
  let resolved = colours.get(name);
  if (resolved === undefined) {
    const probe = document.body.appendChild(html("span"));
    probe.style.color = `var(--${name})`;
    resolved = getComputedStyle(probe).color;
    probe.remove();
    colours.set(name, resolved);
  }
  return resolved;
}
