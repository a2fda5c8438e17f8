package org.bankwatch.engine.state;

/**
 * One kind of stored value.
 *
 * @param name the start of its keys; unique, and fixed once released
 */
public record Slot<T>(String name, Class<T> type, Codec<T> codec) {
  /** The key of a value in a state store. */
  public String key(String id) {
    return name + '/' + id;
  }

  /** A slot for a record, stored in the general format. */
  public static <T> Slot<T> of(String name, Class<T> type) {
    return new Slot<>(name, type, Codec.of(type));
  }
}
