import * as look from "./looks.js";
import { chart, dashboard, stat, table } from "./panels.js";
import { labelVariable, line, several } from "./queries.js";

const HERE = 'job="bankwatch", instance=~"$instance"';
const PER_SECOND = { unit: "suffix:/s" };

/** @param {string} name */
const gauge = (name) => `bankwatch_${name}{${HERE}}`;

/** @param {string} counter */
const rate = (counter) => `rate(${counter}{${HERE}}[$__rate_interval])`;

/** @param {number} share */
const latency = (share) =>
  `histogram_quantile(${share}, sum by (le) (${rate("bankwatch_tick_latency_seconds_bucket")}))`;

// The last line stands in only while the monitor answers, so it is never a false all-clear.
const NOTICES = [
  "max by (system, message) (bankwatch_feed_outage)",
  "or max by (system, message) (bankwatch_market_notice)",
  'or on () label_replace(label_replace(max(bankwatch_system_current), "system", "all", "", ""),',
  '"message", "No stopped feed, halted bank or doubt about a calendar.", "", "")',
].join(" ");

const NONE = -1;
const NO_FIGURE = look.words({ [NONE]: ["–", "text"] });

/** A row stands in while the monitor answers and has no destination. @param {string} series */
const byDestination = (series) =>
  `${series} or on () label_replace(0 * max(${gauge("ready")}) + ${NONE}, "destination", "none", "", "")`;

export default dashboard({
  name: "pipeline",
  title: "Pipeline health",
  about: "Whether prices arrive and the monitor keeps up: whether to trust the other dashboards.",
  from: "now-3h",
  refresh: "10s",
  variables: [several(labelVariable("instance", 'up{job="bankwatch"}', "instance"))],
  panels: [
    stat({
      title: "Instances down",
      about: "Instances that do not answer Prometheus. With all of them down, no bank can page.",
      expr: `sum(up{${HERE}} == bool 0)`,
      look: look.countOf("red"),
    }),
    stat({
      title: "Instances not ready",
      about:
        "Running, but starting, rebalancing or cut off from Kafka. A minute of this is normal.",
      expr: `sum(${gauge("ready")} == bool 0)`,
      look: look.countOf("red"),
    }),
    stat({
      title: "Feeds stopped",
      about: "Systems whose prices were due and did not come. Holidays and halts do not count.",
      expr: "sum(max by (system) (bankwatch_feed_stopped))",
      look: look.countOf("red"),
    }),
    stat({
      title: "Banks current",
      about: "Banks whose readings are of the present and so can page. Zero after a replay alone.",
      expr: "max(bankwatch_banks_current)",
      look: look.COUNT,
    }),
    stat({
      title: "Behind by",
      about: "How long the oldest unread tick has waited. Every figure and alert is that late.",
      expr: `max(${gauge("lag_seconds")})`,
      look: look.SECONDS,
    }),
    stat({
      title: "Rejected in the period",
      about: "Records that could not be used. The rejected topic has each, with its cause.",
      expr: `sum(increase(${gauge("rejected_total")}[$__range]))`,
      look: look.countOf("orange"),
    }),
    table({
      title: "Notices",
      about: "Stopped feeds, halted banks, and calendars that may be wrong, each with what to do.",
      height: 5,
      columns: [
        { title: "System", label: "system", width: 155 },
        { title: "Notice", label: "message", expr: NOTICES },
      ],
    }),
    table({
      title: "Notifications",
      about:
        "The destinations of --notify. While one fails, its messages wait and are tried again; the " +
        "monitor's page and log say why. Paging through Alertmanager is not shown here.",
      height: 5,
      sortBy: ["Destination"],
      columns: [
        { title: "Destination", label: "destination" },
        {
          title: "Last attempt",
          expr: byDestination(`max by (destination) (${gauge("notification_failing")})`),
          look: look.words({
            [NONE]: ["--notify is not set", "text"],
            0: ["no failure", "text"],
            1: ["FAILED", "red"],
          }),
        },
        {
          title: "Waiting",
          expr: byDestination(`max by (destination) (${gauge("notifications_waiting")})`),
          look: { ...look.countOf("orange"), ...NO_FIGURE },
        },
        {
          title: "Sent since the start",
          expr: byDestination(`sum by (destination) (${gauge("notifications_sent_total")})`),
          look: { ...look.COUNT, ...NO_FIGURE },
        },
      ],
    }),
    chart({
      title: "Ticks",
      about:
        "Prices read each second. Ignored ones are valid but moved nothing, such as trades outside " +
        "regular hours. Zero while the market is open means that the feed has stopped.",
      look: PER_SECOND,
      queries: [
        line("read", `sum(${rate("bankwatch_ticks_total")})`),
        line("ignored: {{reason}}", `sum by (reason) (${rate("bankwatch_ticks_ignored_total")})`),
      ],
    }),
    chart({
      title: "Records published",
      about:
        "Live readings follow the ticks, at most one a second a bank. The rest come at the close.",
      look: PER_SECOND,
      queries: [line("{{kind}}", `sum by (kind) (${rate("bankwatch_published_total")})`)],
    }),
    chart({
      title: "From tick to reading",
      about: "How long a price waits in Kafka and the monitor. It should stay well under a second.",
      width: 8,
      look: look.SECONDS,
      queries: [line("median", latency(0.5)), line("99th percentile", latency(0.99))],
    }),
    chart({
      title: "Backlog",
      about: "Records that wait for each instance. A replay piles them up; a live feed should not.",
      width: 8,
      look: { unit: "short" },
      queries: [line("{{instance}}", gauge("lag_records"))],
    }),
    chart({
      title: "Time per commit",
      about: "Readings are visible only once committed, so a slow broker delays every alert.",
      width: 8,
      look: look.SECONDS,
      queries: [line("{{instance}}", gauge("streams_commit_seconds"))],
    }),
    chart({
      title: "Rejections",
      about:
        "Unusable records by reason. A few bad prints are normal; a steady stream is a feed's fault.",
      look: PER_SECOND,
      queries: [line("{{reason}}", `sum by (reason) (${rate("bankwatch_rejected_total")})`)],
    }),
    chart({
      title: "Failed fits",
      about:
        "Banks whose last monthly fit failed. They go on with older parameters, if they have any.",
      look: look.COUNT,
      queries: [
        line(
          "{{model}}",
          'count by (model) (max by (model, symbol) (bankwatch_fit_outcome{outcome="failed"}))' +
            " or 0 * count by (model) (bankwatch_fit_outcome)",
        ),
      ],
    }),
    table({
      title: "Systems",
      about:
        "Silent banks are overdue and not declared halted. Days waiting are closes held up by a " +
        "member that has not delivered them; one is normal around the close.",
      width: 12,
      height: 6,
      columns: [
        { title: "System", label: "system", look: look.SYSTEM_CELL },
        {
          title: "Readings",
          expr: "max by (system) (bankwatch_system_current)",
          look: look.words({ 0: ["history only", "orange"], 1: ["current", "text"] }),
        },
        {
          title: "Feed",
          expr: "max by (system) (bankwatch_feed_stopped)",
          look: look.words({ 0: ["not overdue", "text"], 1: ["STOPPED", "red"] }),
        },
        { title: "Silent banks", expr: "max by (system) (bankwatch_banks_silent)" },
        { title: "Days waiting", expr: "max by (system) (bankwatch_system_days_waiting)" },
      ],
    }),
    table({
      title: "Instances",
      about:
        "Each should be 'running'. Rebalances that keep rising mean that an instance keeps dropping out.",
      width: 12,
      height: 6,
      columns: [
        { title: "Instance", label: "instance", width: 180 },
        {
          title: "State",
          label: "state",
          expr: `max by (instance, state) (${gauge("streams_state")})`,
        },
        ...Object.entries({
          Threads: gauge("streams_threads"),
          "Threads lost": gauge("streams_threads_failed"),
          "Active tasks": `bankwatch_streams_tasks{${HERE}, role="active"}`,
          Rebalances: gauge("streams_rebalances"),
        }).map(([title, series]) => ({ title, expr: `max by (instance) (${series})` })),
      ],
    }),
    chart({
      title: "Heap in use",
      about: "A sawtooth is healthy. Troughs that climb toward the limit call for a larger heap.",
      look: { unit: "bytes" },
      queries: [
        line("{{instance}}", `sum by (instance) (jvm_memory_used_bytes{${HERE}, area="heap"})`),
        line(
          "{{instance}} limit",
          `sum by (instance) (jvm_memory_max_bytes{${HERE}, area="heap"} > 0)`,
        ),
      ],
    }),
    chart({
      title: "Load",
      about:
        "Near 100% there is no room for a day with ten times the trades: add threads or instances.",
      look: look.PERCENT,
      queries: [
        line("{{instance}} busiest thread", gauge("streams_busy_ratio")),
        line(
          "{{instance}} processors",
          `${rate("process_cpu_time_ns_total")} / 1e9 / system_cpu_count{${HERE}}`,
        ),
        line("{{instance}} paused", `sum by (instance) (${rate("jvm_gc_pause_seconds_sum")})`),
      ],
    }),
  ],
});
