package org.bankwatch.engine.state;

/**
 * One kind of stored value.
 *
 * @param name the start of its keys; unique, and fixed once released
 */
public record Slot<T>(String name, Class<T> type, Codec<T> codec) implements Stored {
  /** A slot for a record, in the first version of the general format. */
  public static <T> Slot<T> of(String name, Class<T> type) {
    return new Slot<>(name, type, Codec.of(type));
  }

  /** The key of a value in a state store. */
  public String key(String id) {
    return name + '/' + id;
  }

  @Override
  public String format() {
    return name + " v" + codec.version();
  }

  @Override
  public void clear(Store store, String id) {
    store.delete(this, id);
  }

  @Override
  public void copy(Store from, Store to, String id) {
    T value = from.get(this, id);
    if (value != null) {
      to.put(this, id, value);
    }
  }
}
