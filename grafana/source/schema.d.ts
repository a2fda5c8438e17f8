// Grafana's published types, narrowed to the panels in use and with enums as their JSON values.
import type * as grafana from "@grafana/schema";
import type * as bargauge from "@grafana/schema/dist/esm/raw/composable/bargauge/panelcfg/x/BarGaugePanelCfg_types.gen";
import type * as stat from "@grafana/schema/dist/esm/raw/composable/stat/panelcfg/x/StatPanelCfg_types.gen";
import type * as table from "@grafana/schema/dist/esm/raw/composable/table/panelcfg/x/TablePanelCfg_types.gen";
import type * as timeseries from "@grafana/schema/dist/esm/raw/composable/timeseries/panelcfg/x/TimeSeriesPanelCfg_types.gen";

type Json<T> = T extends string ? `${T}` : T extends object ? { [K in keyof T]: Json<T[K]> } : T;

export type Link = { title: string; url: string };

/** Neither data source publishes its query type on npm; these are the parts that we use. */
export type PrometheusQuery = Json<grafana.DataQuery> & {
  expr: string;
  legendFormat: string;
  instant: boolean;
  range: boolean;
  format: "time_series" | "table";
};

export type Column = {
  selector: string;
  text: string;
  type: "string" | "number" | "timestamp";
};

export type InfinityQuery = Json<grafana.DataQuery> & {
  type: "json";
  source: "url";
  parser: "backend";
  format: "table" | "dataframe";
  url: string;
  url_options: { method: "GET"; params: { key: string; value: string }[] };
  root_selector: string;
  columns: Column[];
};

export type Query = PrometheusQuery | InfinityQuery;

/** How a value is shown, in any panel. */
export type Look = Json<Omit<grafana.FieldConfig, "custom" | "links">> & { links?: Link[] };

type Property<T, Prefix extends string = ""> = {
  [K in keyof T & string]-?: { id: `${Prefix}${K}`; value: T[K] };
}[keyof T & string];

export type Override<Custom> = {
  matcher:
    | { id: "byName" | "byRegexp" | "byType"; options: string }
    | { id: "byValue"; options: { reducer: "allIsNull"; op: "gte"; value: 0 } };
  properties: (Property<Look> | Property<Json<Custom>, "custom.">)[];
};

type PanelOf<Type, Options, Custom> = Json<
  Omit<grafana.Panel, "type" | "options" | "fieldConfig" | "targets">
> & {
  type: Type;
  title: string;
  description: string;
  gridPos: grafana.GridPos;
  targets: Query[];
  options: Partial<Json<Options>>;
  fieldConfig: {
    defaults: Look & { custom?: Partial<Json<Custom>> };
    overrides: Override<Custom>[];
  };
};

export type ChartOverride = Override<timeseries.FieldConfig>;
export type StatOverride = Override<object>;
export type TableOverride = Override<table.FieldConfig>;

export type Panel =
  | PanelOf<"timeseries", timeseries.Options, timeseries.FieldConfig>
  | PanelOf<"stat", stat.Options, object>
  | PanelOf<"bargauge", bargauge.Options, object>
  | PanelOf<"table", table.Options, table.FieldConfig>;

export type Variable = Json<grafana.VariableModel>;
export type Annotation = Json<Omit<grafana.AnnotationQuery, "target">> & { target: InfinityQuery };

export type Dashboard = Json<Omit<grafana.Dashboard, "panels" | "annotations">> & {
  uid: string;
  annotations: { list: Annotation[] };
  panels: Panel[];
};
