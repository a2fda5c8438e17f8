package org.bankwatch.benchmarks.faults;

import java.util.ArrayList;
import java.util.List;

/** How the instances divide the banks between them, by their /metrics. */
final class Shares {
  private Shares() {}

  /** Waits until each bank is on exactly one ready instance, and each instance has some. */
  static String await(Plan plan, MonitorProcess... monitors) {
    List<String> banks = List.copyOf(plan.banks());
    List<ScrapedSamples> scrapes = new ArrayList<>();
    Must.happen(
        () -> {
          scrapes.clear();
          for (MonitorProcess monitor : monitors) {
            ScrapedSamples scrape = monitor.scrape();
            Must.hold(scrape.notNumbers().isEmpty(), "/metrics has " + scrape.notNumbers());
            if (!monitor.isReady() || scrape.banks().isEmpty()) {
              return false;
            }
            scrapes.add(scrape);
          }
          return scrapes.stream().flatMap(it -> it.banks().stream()).sorted().toList().equals(banks)
              && scrapes.stream().filter(ScrapedSamples::reportsSystem).count() == 1;
        },
        () ->
            "the banks are shared out as " + scrapes.stream().map(ScrapedSamples::banks).toList());
    return String.join(
        " + ", scrapes.stream().map(it -> String.valueOf(it.banks().size())).toList());
  }
}
