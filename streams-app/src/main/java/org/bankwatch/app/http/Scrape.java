package org.bankwatch.app.http;

import java.io.IOException;
import java.io.OutputStream;

/** The content of /metrics. */
@FunctionalInterface
public interface Scrape {
  /** Writes Prometheus' text format, version 0.0.4. */
  void writeTo(OutputStream out) throws IOException;
}
