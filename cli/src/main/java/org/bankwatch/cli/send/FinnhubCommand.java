package org.bankwatch.cli.send;

import org.bankwatch.producers.feed.Vendor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code bankwatch feed finnhub}. */
@Command(
    name = "finnhub",
    description = "Live trades from Finnhub, with the key in FINNHUB_API_KEY.")
final class FinnhubCommand extends VendorCommand {
  @Option(names = "--url", paramLabel = "URL", description = "Default: ${DEFAULT-VALUE}")
  private String url = Vendor.FINNHUB_URL;

  @Override
  Vendor vendor() {
    return Vendor.finnhub(url, System.getenv());
  }
}
