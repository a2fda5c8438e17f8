package org.bankwatch.datasets.table;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** How a file is written, as far as the user has said. The rest is found from the file. */
public record Spelling(
    @Nullable Charset encoding,
    @Nullable Character separator,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark) {
  public static final Spelling UNKNOWN = new Spelling(null, null, null, null);

  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  public enum DecimalMark {
    POINT,
    COMMA
  }
}
