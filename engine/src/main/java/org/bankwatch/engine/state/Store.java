package org.bankwatch.engine.state;

import org.jspecify.annotations.Nullable;

/**
 * Typed state by key. Values must never be changed once put, as a store may hand out the same
 * object again.
 */
public interface Store {
  <T> @Nullable T get(Slot<T> slot, String id);

  <T> void put(Slot<T> slot, String id, T value);

  void delete(Slot<?> slot, String id);

  default <T> T getOr(Slot<T> slot, String id, T otherwise) {
    T value = get(slot, id);
    return value == null ? otherwise : value;
  }

  /** Joins the parts of an id. Names cannot hold control characters, so ids never collide. */
  static String id(String first, Object second) {
    return first + '\u001f' + second;
  }
}
