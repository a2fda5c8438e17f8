package org.bankwatch.analysis.report;

import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import org.bankwatch.messages.Severity;

/** A chart of each bank over the whole period. */
final class BankCharts {
  /** Each takes about 15 kB. */
  private static final int MOST = 200;

  private BankCharts() {}

  static void write(Findings findings, Html html) {
    html.paragraph(
        "The first panel has the chance of failure within a year, on a log axis. The second has the headline DD: Merton's where a market cap and a balance sheet are known, else Hall and Miles's. The third has Byström's market-implied PD, from share prices alone,"
            + " on a log axis: once with normal returns, and once with the fat tail that the bank's"
            + " own returns show. Its model is GARCH-M where the system has an index, else GARCH."
            + " Where several closes share a point, the riskiest is drawn.");
    writeKey(html);
    Set<String> shown = chosen(findings);
    if (shown.size() < findings.banks().size()) {
      html.note(
          "Only "
              + MOST
              + " banks are drawn: those with events, then those longest on critical alert."
              + " daily.csv has them all.");
    }
    Period period = findings.period();
    for (SystemRecord system : findings.systems()) {
      if (findings.systems().size() > 1) {
        html.element("h3", system.name());
      }
      system.banks().stream()
          .filter(bank -> shown.contains(bank.symbol()))
          .forEach(bank -> writeChart(findings, bank, period, html));
    }
  }

  private static Set<String> chosen(Findings findings) {
    record Claim(String symbol, long weight) {}
    return findings.banks().stream()
        .map(
            bank ->
                new Claim(
                    bank.symbol(),
                    findings.eventsOf(bank).isEmpty()
                        ? bank.trace().closesAt(Severity.CRITICAL)
                        : Long.MAX_VALUE))
        .sorted(Comparator.comparingLong(Claim::weight).reversed())
        .limit(MOST)
        .map(Claim::symbol)
        .collect(Collectors.toSet());
  }

  static void writeKey(Html html) {
    html.markup(
        """
        <p class="legend"><span><i class="critical"></i>critical alert</span>
        <span><i class="warning"></i>warning</span> <span><i class="event"></i>event</span></p>
        """);
  }

  static void writeChart(Findings findings, BankRecord bank, Period period, Html html) {
    html.markup("<figure>")
        .element("figcaption", bank.title())
        .markup(
            Chart.of("DD and PD of " + bank.title(), bank.trace(), period, findings.eventsOf(bank)))
        .markup("</figure>\n");
  }
}
