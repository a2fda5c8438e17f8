package org.bankwatch.datasets.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * A text file's encoding.
 *
 * @param assumed nothing in the file says which code page it is in
 */
record Encoding(Charset charset, boolean assumed) {
  private static final List<String> MARKED =
      List.of("UTF-32LE", "UTF-32BE", "UTF-8", "UTF-16LE", "UTF-16BE");
  private static final List<String> CODE_PAGES =
      List.of(
          "windows-1252",
          "windows-1250",
          "windows-1251",
          "windows-1253",
          "windows-1254",
          "IBM850",
          "x-MacRoman",
          "GBK");
  private static final int BUFFER_SIZE = 1 << 16;
  private static final int WORDS_TO_TRY = 500;

  static Encoding of(Path file, byte[] start, Spelling spelling, Predicate<String> isHeading)
      throws IOException {
    for (String name : MARKED) {
      byte[] mark = "\ufeff".getBytes(Charset.forName(name));
      if (start.length >= mark.length
          && Arrays.equals(start, 0, mark.length, mark, 0, mark.length)) {
        return new Encoding(Charset.forName(name), false);
      }
    }
    if (spelling.encoding() != null) {
      return new Encoding(spelling.encoding(), false);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > start.length / 4) {
      return new Encoding(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, false);
    }
    return isUtf8(file) ? new Encoding(StandardCharsets.UTF_8, false) : codePage(start, isHeading);
  }

  /** The code page in which most column names make sense, or else the Western one. */
  private static Encoding codePage(byte[] start, Predicate<String> isHeading) {
    Charset best = Charset.forName(CODE_PAGES.get(0));
    long most = 0;
    for (String name : CODE_PAGES.stream().filter(Charset::isSupported).toList()) {
      long known =
          Arrays.stream(new String(start, Charset.forName(name)).split("[,;|\t\r\n\"]"))
              .filter(
                  word ->
                      word.chars().anyMatch(letter -> letter > '~' && Character.isLetter(letter)))
              .limit(WORDS_TO_TRY)
              .filter(isHeading)
              .count();
      if (known > most) {
        most = known;
        best = Charset.forName(name);
      }
    }
    return new Encoding(best, most == 0);
  }

  private static boolean isUtf8(Path file) throws IOException {
    CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE);
    CharBuffer letters = CharBuffer.allocate(BUFFER_SIZE);
    long sinceLineEnd = 0;
    try (FileChannel in = FileChannel.open(file)) {
      // A row past the limit is refused later, so there is no call to read on.
      while (in.read(bytes) >= 0 && sinceLineEnd <= 4L * Limits.ROW_CHARACTERS) {
        sinceLineEnd = hasLineEnd(bytes) ? 0 : sinceLineEnd + bytes.position();
        if (decoder.decode(bytes.flip(), letters.clear(), false).isError()) {
          return false;
        }
        bytes.compact();
      }
    }
    return bytes.position() == 0;
  }

  private static boolean hasLineEnd(ByteBuffer bytes) {
    for (int i = 0; i < bytes.position(); i++) {
      if (bytes.get(i) == '\n' || bytes.get(i) == '\r') {
        return true;
      }
    }
    return false;
  }
}
