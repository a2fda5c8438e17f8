package org.bankwatch.app.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Arrays;

/** The kinds of entry on disk. A key is the prefix, a name, a zero, and perhaps a day and an id. */
enum KeyPrefix {
  /** What the cache was built from. */
  ORIGIN,
  /** By topic partition: the next offset to read. */
  OFFSETS,
  /** By symbol and day. */
  DAILY,
  /** By symbol: the latest live reading. */
  LIVE,
  /** By identity and day. */
  SYSTEMIC,
  /** By symbol, day raised and id; and all again under the empty name. */
  EPISODES,
  /** By id: the alerts that are on. */
  ACTIVE,
  /** By symbol and day: the notices of closes that were taken back. */
  WITHDRAWN;

  /** Sorts after any text, since UTF-8 never uses it. */
  private static final byte LAST = (byte) 0xff;

  byte[] first() {
    return new byte[] {(byte) ordinal()};
  }

  byte[] last() {
    return past(first());
  }

  byte[] key(String name) {
    byte[] text = name.getBytes(UTF_8);
    return ByteBuffer.allocate(text.length + 2).put((byte) ordinal()).put(text).array();
  }

  byte[] key(String name, LocalDate day) {
    return key(name, day, "");
  }

  byte[] key(String name, LocalDate day, String id) {
    byte[] start = key(name);
    byte[] end = id.getBytes(UTF_8);
    return ByteBuffer.allocate(start.length + Integer.BYTES + end.length)
        .put(start)
        .putInt(Math.toIntExact(day.toEpochDay()) ^ Integer.MIN_VALUE)
        .put(end)
        .array();
  }

  /** Sorts after every key that starts with {@code prefix}. */
  static byte[] past(byte[] prefix) {
    byte[] bound = Arrays.copyOf(prefix, prefix.length + 1);
    bound[prefix.length] = LAST;
    return bound;
  }

  static String nameIn(byte[] key) {
    int end = 1;
    while (key[end] != 0) {
      end++;
    }
    return new String(key, 1, end - 1, UTF_8);
  }
}
