package org.bankwatch.producers.publish;

import java.util.function.Supplier;

/** Where long-running work tells its user how it is going. */
public interface Reporter {
  /** The current state, which need not be shown every time. */
  void status(Supplier<String> line);

  /** Something that must be shown. */
  void note(String line);
}
