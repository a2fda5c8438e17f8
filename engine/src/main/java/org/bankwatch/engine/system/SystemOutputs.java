package org.bankwatch.engine.system;

import org.bankwatch.engine.Model;
import org.bankwatch.engine.systemic.SystemWeek;
import org.bankwatch.messages.Alert;
import org.bankwatch.messages.Reading;
import org.bankwatch.messages.SystemicReading;

/** Where the system stage's results go. */
public interface SystemOutputs {
  void publish(Reading reading);

  void publish(Alert alert);

  void publish(SystemicReading reading);

  /** For the stage that compares systems. */
  void pass(SystemWeek week);

  void fitFailed(Model model);
}
