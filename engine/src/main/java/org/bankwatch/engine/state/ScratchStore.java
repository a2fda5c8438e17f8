package org.bankwatch.engine.state;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads through to another store, and keeps its own changes to itself. */
public final class ScratchStore implements Store {
  private final Store under;
  private final Map<String, Optional<Object>> changes = new HashMap<>();

  public ScratchStore(Store under) {
    this.under = under;
  }

  @Override
  public <T> @Nullable T get(Slot<T> slot, String id) {
    Optional<Object> changed = changes.get(slot.key(id));
    return changed == null ? under.get(slot, id) : slot.type().cast(changed.orElse(null));
  }

  @Override
  public <T> void put(Slot<T> slot, String id, T value) {
    changes.put(slot.key(id), Optional.of(value));
  }

  @Override
  public void delete(Slot<?> slot, String id) {
    changes.put(slot.key(id), Optional.empty());
  }
}
