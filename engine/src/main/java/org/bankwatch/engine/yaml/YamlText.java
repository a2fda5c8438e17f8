package org.bankwatch.engine.yaml;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import org.bankwatch.messages.BadInputException;

/** The text of a file, as editors save it and as it is pasted from a web page. */
final class YamlText {
  private static final char NO_BREAK_SPACE = 0xA0;

  /** What another code page, or UTF-8 among stray bytes, looks like when read as Windows-1252. */
  private static final Pattern GARBLED =
      Pattern.compile("^[^#]*?(\\P{ASCII}{3}|[\\xC2\\xC3]\\P{ASCII})");

  private YamlText() {}

  static String decode(String fileName, byte[] bytes) {
    String text;
    try {
      text = unicode(bytes).newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = asWindows1252(fileName, bytes);
    }
    return Normalizer.normalize(text, Normalizer.Form.NFC).replace(NO_BREAK_SPACE, ' ');
  }

  private static Charset unicode(byte[] bytes) {
    if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == (byte) 0xFF)) {
      return StandardCharsets.UTF_16;
    }
    if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
      return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return StandardCharsets.UTF_8;
  }

  private static String asWindows1252(String fileName, byte[] bytes) {
    String text = new String(bytes, Charset.forName("windows-1252")).replace(NO_BREAK_SPACE, ' ');
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (GARBLED.matcher(lines.get(i)).lookingAt()) {
        throw new BadInputException(
            fileName + ", line " + (i + 1) + ": unknown encoding; save the file as UTF-8");
      }
    }
    return text;
  }
}
