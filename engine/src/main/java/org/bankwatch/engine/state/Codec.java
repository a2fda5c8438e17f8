package org.bankwatch.engine.state;

import java.util.function.Function;

/** A stored format. The first byte of every value is the version of its format. */
public interface Codec<T> {
  int version();

  byte[] encode(T value);

  T decode(byte[] bytes);

  /** The general format: CBOR with named fields, so that a nullable one can be added freely. */
  static <T> Codec<T> of(Class<T> type) {
    return new CborCodec<>(type, 1, null);
  }

  /** The next version, for a new type. It reads this version's values through {@code upgrade}. */
  default <N> Codec<N> succeededBy(Class<N> type, Function<T, N> upgrade) {
    return new CborCodec<>(type, version() + 1, bytes -> upgrade.apply(decode(bytes)));
  }

  /** Refuses what a later release wrote, which this one might misread. */
  static void requireVersion(byte[] bytes, int newestKnown) {
    if (bytes.length == 0 || bytes[0] < 1 || bytes[0] > newestKnown) {
      throw new UnknownFormatException(bytes.length == 0 ? 0 : bytes[0], newestKnown);
    }
  }
}
