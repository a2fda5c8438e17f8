package org.bankwatch.cli.estimate;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.bankwatch.analysis.systemic.PeerGapEstimate;
import org.bankwatch.analysis.systemic.PeerGapEstimate.Gap;
import org.bankwatch.analysis.systemic.PeerGapEstimate.Request;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Persson and Blåvarg's Figures 4 to 7 for any dataset. */
@Command(
    name = "peer-gap",
    description =
        "Cumulative weekly returns against those of peers, with a band from a calm period.")
final class PeerGapCommand extends ModelCommand<PeerGapEstimate> {
  @Option(
      names = "--peers",
      paramLabel = "S",
      split = ",",
      description = "The portfolio to compare with (default: the system's other banks).")
  private List<String> peers = new ArrayList<>();

  @Option(
      names = "--portfolio",
      description = "Take the named banks as one value-weighted portfolio.")
  private boolean portfolio;

  @Option(
      names = "--calm-from",
      paramLabel = "DATE",
      description = "The calm period's first day (default: three years before its end).")
  private @Nullable LocalDate calmFrom;

  @Option(
      names = "--calm-to",
      paramLabel = "DATE",
      description =
          "Its last day (default: the day before --from, or three years into the data). Without --from, the gap starts after it.")
  private @Nullable LocalDate calmTo;

  @Override
  PeerGapEstimate estimate() {
    List<String> named = peers.stream().map(String::strip).distinct().toList();
    return PeerGapEstimate.of(sample(), new Request(named, portfolio, calmFrom, calmTo));
  }

  @Override
  List<? extends TextTable<?>> tables(PeerGapEstimate result) {
    String title =
        "Cumulative return less that of peers, %s to %s, in per cent"
            .formatted(result.from(), result.to());
    String band =
        result.calmFrom() == null
            ? "There is no calm period before these weeks, and so no band."
            : "The band comes from the calm period %s to %s. --json gives every week."
                .formatted(result.calmFrom(), result.calmTo());
    return List.of(
        new TextTable<>(title, result.banks())
            .column("Bank", Gap::symbol)
            .column("Last week", Gap::date)
            .column("Weeks", Gap::weeks)
            .percent("Return", 1, Gap::ownReturn)
            .percent("Peers", 1, Gap::peersReturn)
            .percent("Gap", 1, Gap::peerGap)
            .percent("95% band", 1, Gap::peerGapBand)
            .column("Weeks below", it -> it.peerGapBand() == null ? null : it.weeksBelow())
            .column("Below since", Gap::belowSince)
            .note(band));
  }
}
