package org.bankwatch.cli.estimate;

import picocli.CommandLine.Command;

/** The parent of one subcommand for each model. */
@Command(
    name = "estimate",
    description = "Fits one model over a whole sample, as the papers do.",
    synopsisSubcommandLabel = "MODEL",
    commandListHeading = "Models:%n",
    subcommands = {
      GarchCommand.class,
      GarchMCommand.class,
      TailFitCommand.class,
      DiagnosticsCommand.class,
      MertonCommand.class,
      KmvCommand.class,
      CdsCommand.class,
      RankingsCommand.class,
      CovarCommand.class,
      PeerGapCommand.class,
      SriskCommand.class,
      SystemCommand.class,
    })
public final class EstimateCommand {}
