package org.bankwatch.risk.fitting;

/** There is no usable fit. The message gives the reason in words meant for the user. */
public final class FitException extends Exception {
  private static final long serialVersionUID = 1L;

  public FitException(String reason) {
    super(reason);
  }
}
