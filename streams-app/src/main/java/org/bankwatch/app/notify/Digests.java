package org.bankwatch.app.notify;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import org.bankwatch.messages.Json;
import org.jspecify.annotations.Nullable;

/** Short names that are the same on every instance and give nothing away. */
final class Digests {
  private static final int BYTES = 8;

  private Digests() {}

  /** Sixteen hexadecimal digits, as in Alertmanager's fingerprints. */
  static String of(@Nullable Object... parts) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Json.write(Arrays.asList(parts)));
      return HexFormat.of().formatHex(digest, 0, BYTES);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
