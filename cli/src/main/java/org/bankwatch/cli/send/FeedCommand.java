package org.bankwatch.cli.send;

import picocli.CommandLine.Command;

/** {@code bankwatch feed}. */
@Command(
    name = "feed",
    description = "Sends live prices to the monitor, from a vendor or a watched folder.",
    subcommands = {AlpacaCommand.class, FinnhubCommand.class, FolderCommand.class})
public final class FeedCommand {}
