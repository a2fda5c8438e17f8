package org.bankwatch.producers.dataset;

/** What a user can say about files that do not say it themselves. */
public final class ReadOptions {
  public static final ReadOptions DEFAULT = new ReadOptions();

  private ReadOptions() {}
}
