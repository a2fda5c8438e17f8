/** Grafana's own transformations and field overrides, with the registries that its app would fill. */
/** @import { DataFrame, DataTransformerConfig, Field, FieldConfigSource } from "@grafana/data" */
/** @import { FieldConfigPropertyItem, GrafanaTheme2, TransformerRegistryItem } from "@grafana/data" */
/** @import { Panel } from "../../source/schema.js" */
import * as grafana from "@grafana/data";
import { lastValueFrom } from "rxjs";

const OF_VALUES = ["unit", "decimals", "min", "max"];
const OF_ANY_FIELD = ["displayName", "noValue", "color", "mappings", "thresholds", "links"];
const NO_EDITOR = () => null;

grafana.standardTransformersRegistry.setInit(() =>
  // Some are listed twice, under an old name.
  [...new Set(Object.values(grafana.standardTransformers))].map(
    (it) =>
      /** @type {TransformerRegistryItem} */ ({
        id: it.id,
        name: it.name,
        transformation: async () => it,
        editor: NO_EDITOR,
        imageDark: "",
        imageLight: "",
      }),
  ),
);

/** JSON holds the lowest step as null. @param {grafana.ThresholdsConfig} thresholds */
function withBase({ mode, steps }) {
  return { mode, steps: steps.map((step) => ({ ...step, value: step.value ?? -Infinity })) };
}

/** @param {string} id @returns {FieldConfigPropertyItem} */
function option(id) {
  const isCustom = id.startsWith("custom.");
  return {
    id,
    name: id,
    path: id.replace("custom.", ""),
    isCustom,
    editor: NO_EDITOR,
    override: NO_EDITOR,
    process: (value) => (id === "thresholds" && value ? withBase(value) : structuredClone(value)),
    shouldApply: (field) => !OF_VALUES.includes(id) || field.type === grafana.FieldType.number,
  };
}

/** The schema check vouches for the names of a panel's own options. @param {Panel} panel */
function optionsOf({ fieldConfig: { defaults, overrides } }) {
  const ids = new Set([
    ...OF_VALUES,
    ...OF_ANY_FIELD,
    ...Object.keys(defaults.custom ?? {}).map((name) => `custom.${name}`),
    ...overrides.flatMap((it) => it.properties.map(({ id }) => id)),
  ]);
  return new grafana.FieldConfigOptionsRegistry(() => [...ids].map(option));
}

/**
 * @param {Panel} panel @param {DataFrame[]} frames as queried @param {GrafanaTheme2} theme
 * @returns {Promise<DataFrame[]>} as the panel receives them
 */
export async function prepare(panel, frames, theme) {
  const steps = /** @type {DataTransformerConfig[]} */ (panel.transformations ?? []);
  // Grafana skips a transformation that it does not know; this throws.
  steps.forEach((step) => grafana.standardTransformersRegistry.get(step.id));
  return grafana.applyFieldOverrides({
    data: await lastValueFrom(grafana.transformDataFrame(steps, frames)),
    fieldConfig: /** @type {FieldConfigSource} */ (panel.fieldConfig),
    fieldConfigRegistry: optionsOf(panel),
    replaceVariables: (text) => text,
    theme,
    timeZone: "utc",
  });
}

/** @param {Field} field */
export function hasValues(field) {
  return field.values.some((value) => value !== null && !Number.isNaN(value ?? NaN));
}
