package org.bankwatch.app.metrics;

import org.bankwatch.messages.Named;

/** The gauges that are made at each scrape, apart from the one for each field of a reading. */
enum Metric implements Named {
  INSTRUMENT("1, with the name, kind and group of a bank or firm"),
  SIMULATED("1 if the bank's data is simulated, else 0"),
  FRESHNESS("1, with whether the latest reading shows the bank's present state"),
  CURRENT("1 if the latest reading was of the present when published, 0 if it is history"),
  CLOSE_PENDING("1 if the market has shut and the day's final reading is not out yet, else 0"),
  EXTENDED_HOURS("1 if the latest price is a trade outside regular hours, else 0"),
  STATUS("1, with how far the figures can be trusted"),
  DD_BASIS("1, with the model behind the headline dd"),
  ALERT_LEVEL("The highest severity that is on: 0 none, 1 warning, 2 critical"),
  LAST_PRICE_AGE_SECONDS("Time since the latest trade or close"),
  FIT_OUTCOME("1, with how the latest fit of a model ended"),
  FIT_TIMESTAMP_SECONDS("The last day of the sample behind the parameters in use"),

  ALERT_ACTIVE("1 for each alert that is on, history included; a system's has no symbol"),
  ALERT_PAGEABLE("1 for each alert that is on and is about the present, with its sentence"),

  SYSTEM_CURRENT("1 if some member of the system is current, else 0"),
  FEED_STOPPED("1 if a feed that was current has stopped for a whole market, else 0"),
  FEED_OUTAGE("1 while the feed has stopped, with the likely cause and a sentence"),
  MARKET_NOTICE("1 for each halted bank and each doubt about a calendar, with its sentence"),
  BANKS_SILENT("Current members whose trades or closes are overdue"),
  SYSTEM_DAYS_WAITING("Days that some members have closed and others have not"),
  AGGREGATE_DD("Weighted mean dd at the last close"),
  AGGREGATE_MEDIAN_DD("Median dd at the last close"),
  AGGREGATE_PD("Weighted mean pd at the last close"),
  AGGREGATE_KMV_CDD("Weighted mean kmv_cdd at the last close"),
  AGGREGATE_VAR_95("Weighted mean var_95 at the last close"),
  AGGREGATE_CVAR_95("Weighted mean cvar_95 at the last close"),
  AGGREGATE_SRISK("Total srisk at the last close"),
  AGGREGATE_MEMBERS("Members with a recent reading"),
  AGGREGATE_ALERTED("Members at this alert level at the last close"),
  AGGREGATE_TIMESTAMP_SECONDS("The trading day of the aggregate"),
  SYSTEMIC_COVAR("Weekly 5% CoVaR; negative is a loss"),
  SYSTEMIC_DELTA_COVAR("CoVaR less its value in the median state; negative is a loss"),

  READY("1 if this instance can be relied on, else 0"),
  BANKS_CURRENT("Current banks and firms, whichever instance reports them"),
  LAG_RECORDS("Input records that wait for any instance"),
  LAG_SECONDS("How long the oldest of those records has waited"),
  STREAMS_STATE("1, with the state of Kafka Streams"),
  STREAMS_THREADS("Stream threads that are alive"),
  STREAMS_THREADS_FAILED("Stream threads that have died since the start"),
  STREAMS_TASKS("Active and standby tasks"),
  STREAMS_REBALANCES("Rebalances that the living threads have been through"),
  STREAMS_COMMIT_SECONDS("Recent mean time of a commit, on the slowest thread"),
  STREAMS_BUSY_RATIO("Recent share of time not spent polling, on the busiest thread");

  private final String help;

  Metric(String help) {
    this.help = help;
  }

  String help() {
    return help;
  }
}
