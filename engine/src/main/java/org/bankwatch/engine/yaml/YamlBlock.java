package org.bankwatch.engine.yaml;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** A mapping, read by key. */
public record YamlBlock(YamlNode place, Map<String, YamlNode> settings) {
  public static YamlBlock of(YamlNode place, String... known) {
    return new YamlBlock(place, place.settings(known));
  }

  public YamlNode required(String key) {
    return optional(key).orElseThrow(() -> place.mistake(key + " is missing"));
  }

  public Optional<YamlNode> optional(String key) {
    return Optional.ofNullable(settings.get(key));
  }

  public <T> T get(String key, Function<YamlNode, T> read, T otherwise) {
    return optional(key).map(read).orElse(otherwise);
  }
}
