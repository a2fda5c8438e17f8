package org.bankwatch.messages;

/** Something Bankwatch depends on, such as a broker or a port, cannot be had. */
public class UnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnavailableException(String message) {
    super(message);
  }

  public UnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
