package org.bankwatch.engine.system;

import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Reading;

/** Where the system stage's results go. */
public interface SystemOutputs extends SystemContext.Outputs {
  void publish(Reading reading);

  void publish(Alert alert);
}
