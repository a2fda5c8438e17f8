// The server answers page/uplot.js from the webjar. Its types come from the same version on npm.
export { default } from "uplot";
