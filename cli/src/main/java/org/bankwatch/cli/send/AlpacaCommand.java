package org.bankwatch.cli.send;

import org.bankwatch.producers.feed.Vendor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bankwatch feed alpaca}. */
@Command(
    name = "alpaca",
    description =
        "Live trades from Alpaca, with the keys in APCA_API_KEY_ID and APCA_API_SECRET_KEY.")
final class AlpacaCommand extends VendorCommand {
  @Option(names = "--url", paramLabel = "URL", description = "Default: ${DEFAULT-VALUE}")
  private String url = Vendor.ALPACA_URL;

  @Override
  Vendor vendor() {
    return Vendor.alpaca(url, System.getenv());
  }
}
