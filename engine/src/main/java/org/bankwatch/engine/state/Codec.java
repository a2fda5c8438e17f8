package org.bankwatch.engine.state;

/** A stored format. The first byte of every value is the version of its format. */
public interface Codec<T> {
  byte[] encode(T value);

  T decode(byte[] bytes);

  /** The general format: CBOR with named fields, so that a later version can add some. */
  static <T> Codec<T> of(Class<T> type) {
    return new CborCodec<>(type);
  }

  /** Refuses what a later release wrote, which this one might misread. */
  static void requireVersion(byte[] bytes, int newestKnown) {
    if (bytes.length == 0 || bytes[0] < 1 || bytes[0] > newestKnown) {
      throw new UnknownFormatException(bytes.length == 0 ? 0 : bytes[0], newestKnown);
    }
  }
}
