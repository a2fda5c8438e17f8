package org.bankwatch.datasets.table;

/** The largest input that is read. Anything beyond is refused as soon as it is met. */
public final class Limits {
  public static final int ROW_CHARACTERS = 1_000_000;
  public static final int COLUMNS = 16_384;
  public static final long UNPACKED_WORKBOOK_BYTES = 256L << 20;
  public static final long XLS_BYTES = 64L << 20;

  /** The different texts of an .xls workbook, which are held in memory. */
  public static final int XLS_TEXTS = 1_000_000;

  public static final int SHEETS = 1_000;

  /** A table with its dates across the top is turned round in memory. */
  public static final int TURNED_CELLS = 2_000_000;

  private Limits() {}
}
