package org.bankwatch.datasets.dataset;

import org.bankwatch.datasets.layout.FileKind;

/** What an import did to one of a dataset's files, in rows. */
public record Change(FileKind file, long added, long replaced, long unchanged) {
  public boolean isNone() {
    return added + replaced == 0;
  }
}
