package org.bankwatch.producers.attach;

import java.nio.file.Path;
import org.bankwatch.producers.feed.FolderSettings;
import org.bankwatch.producers.feed.VendorSession;
import org.bankwatch.producers.replay.Replay;
import org.jspecify.annotations.Nullable;

/**
 * Where a monitor's prices come from. Each part may be absent.
 *
 * @param history sent first
 * @param folder its waiting files go next, as a vendor's first trade would close their days
 */
public record InputPlan(
    @Nullable DatasetInput history,
    @Nullable FolderSettings folder,
    @Nullable VendorSession vendor) {

  /**
   * A dataset to load.
   *
   * @param record the file that remembers what was sent
   */
  public record DatasetInput(Replay replay, Path record) {}
}
