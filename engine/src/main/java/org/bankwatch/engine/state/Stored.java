package org.bankwatch.engine.state;

/** A kind of state that is kept by id: a {@link Slot} or a {@link Series}. */
public interface Stored {
  /** The name and the layout. What was stored under another format cannot be read as this one. */
  String format();

  void clear(Store store, String id);

  /** Writes what {@code from} has under {@code id} to a store that has nothing there. */
  void copy(Store from, Store to, String id);
}
