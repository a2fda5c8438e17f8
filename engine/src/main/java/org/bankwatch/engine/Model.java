package org.bankwatch.engine;

import org.bankwatch.messages.Named;

/** The models that are refitted as the monitor walks forward. */
public enum Model implements Named {
  GARCH,
  GARCH_M,
  TAIL
}
