package org.bankwatch.engine.state;

import org.bankwatch.messages.UnavailableException;

/** Stored state that this release cannot read. */
public final class UnknownFormatException extends UnavailableException {
  private static final long serialVersionUID = 1L;

  UnknownFormatException(int found, int newestKnown) {
    super(
        "stored state has format "
            + found
            + " and this release reads up to "
            + newestKnown
            + "; run the release that wrote it, or a later one");
  }
}
