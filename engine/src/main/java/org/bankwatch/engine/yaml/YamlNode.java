package org.bankwatch.engine.yaml;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Named;
import org.bankwatch.messages.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.composer.Composer;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import org.yaml.snakeyaml.parser.ParserImpl;
import org.yaml.snakeyaml.reader.ReaderException;
import org.yaml.snakeyaml.reader.StreamReader;
import org.yaml.snakeyaml.resolver.Resolver;

/** A place in a YAML file that can say what is wrong with it, and on which line. */
public record YamlNode(String fileName, Node node) {
  private static final int MAX_BYTES = 256 * 1024;
  private static final int MAX_DEPTH = 12;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,20}(\\.\\d{0,20})?|\\.\\d{1,20})([eE][-+]?\\d{1,2})?");

  /** Knows how far it has come, since a broken limit is reported without a line. */
  private static final class TrackingParser extends ParserImpl {
    private int line = 1;

    TrackingParser(String text, LoaderOptions limits) {
      super(new StreamReader(text), limits);
    }

    @Override
    public Event getEvent() {
      Event event = super.getEvent();
      line = line(event.getStartMark());
      return event;
    }
  }

  public static YamlNode read(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file + " is a folder, not a file");
    }
    try (InputStream bytes = Files.newInputStream(file)) {
      return parse(file.toString(), bytes.readNBytes(MAX_BYTES + 1));
    }
  }

  /** A file that ships beside a class. */
  public static YamlNode builtIn(Class<?> owner, String name) {
    try (InputStream file = Objects.requireNonNull(owner.getResourceAsStream(name))) {
      return parse(name, file.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static YamlNode parse(String fileName, byte[] bytes) {
    if (bytes.length > MAX_BYTES) {
      throw new BadInputException(fileName + " is over the limit of " + MAX_BYTES + " bytes");
    }
    LoaderOptions limits = new LoaderOptions();
    limits.setNestingDepthLimit(MAX_DEPTH);
    String text = YamlText.decode(fileName, bytes);
    TrackingParser parser = new TrackingParser(text, limits);
    try {
      Node root = new Composer(parser, new Resolver(), limits).getSingleNode();
      if (root == null) {
        throw new BadInputException(fileName + ", line 1: the file is empty");
      }
      return new YamlNode(fileName, root);
    } catch (MarkedYAMLException e) {
      String context =
          e.getContextMark() == null
              ? ""
              : " (" + e.getContext() + " from line " + line(e.getContextMark()) + ")";
      throw mistake(fileName, line(e.getProblemMark()), e.getProblem() + context);
    } catch (ReaderException e) {
      int place = Math.max(0, text.indexOf(e.getCodePoint()));
      int line = text.substring(0, place).split("\n", -1).length;
      throw mistake(fileName, line, "a character that YAML does not allow");
    } catch (YAMLException | IllegalArgumentException e) {
      throw mistake(fileName, parser.line, Text.causeOf(e));
    }
  }

  private static int line(Mark mark) {
    return mark.getLine() + 1;
  }

  private static BadInputException mistake(String fileName, int line, String problem) {
    return new BadInputException(fileName + ", line " + line + ": " + Text.oneLine(problem));
  }

  public BadInputException mistake(String problem) {
    return mistake(fileName, line(node.getStartMark()), problem);
  }

  /** The entries of a mapping whose keys must be among {@code known}, in any letter case. */
  Map<String, YamlNode> settings(String... known) {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    for (NodeTuple entry : mapping()) {
      YamlNode key = new YamlNode(fileName, entry.getKeyNode());
      String name = key.word();
      if (NUMBER.matcher(name).matches()) {
        // Between braces, the comma of 1,5 starts a new setting named 5.
        throw key.mistake("write numbers with a decimal point and no comma, such as 1.5");
      }
      if (!List.of(known).contains(name)) {
        throw key.mistake(
            "unknown setting "
                + Text.quoted(key.text())
                + "; expected "
                + String.join(", ", known));
      }
      add(entries, key, name, entry);
    }
    return entries;
  }

  /** The entries of a mapping with free keys; none if all of them are commented out. */
  public Map<String, YamlNode> entries() {
    Map<String, YamlNode> entries = new LinkedHashMap<>();
    if (Tag.NULL.equals(node.getTag())) {
      return entries;
    }
    for (NodeTuple entry : mapping()) {
      YamlNode key = new YamlNode(fileName, entry.getKeyNode());
      add(entries, key, key.text(), entry);
    }
    return entries;
  }

  private void add(Map<String, YamlNode> entries, YamlNode key, String name, NodeTuple entry) {
    if (entries.put(name, new YamlNode(fileName, entry.getValueNode())) != null) {
      throw key.mistake(Text.quoted(name) + " is given twice");
    }
  }

  private List<NodeTuple> mapping() {
    if (node instanceof MappingNode mapping) {
      return mapping.getValue();
    }
    throw mistake("expected settings of the form name: value");
  }

  public List<YamlNode> items(int most) {
    if (!(node instanceof SequenceNode sequence)) {
      throw mistake("expected a list, each item starting with a dash");
    }
    if (sequence.getValue().isEmpty() || sequence.getValue().size() > most) {
      throw mistake("the list must have 1 to " + most + " items");
    }
    return sequence.getValue().stream().map(item -> new YamlNode(fileName, item)).toList();
  }

  public String text() {
    if (node instanceof ScalarNode scalar && !scalar.getValue().isBlank()) {
      return scalar.getValue().strip();
    }
    throw mistake("expected a single value");
  }

  String word() {
    return text().toLowerCase(Locale.ROOT);
  }

  public double number() {
    if (!NUMBER.matcher(text()).matches()) {
      throw mistake(Text.quoted(text()) + " is not a number such as 0.25");
    }
    return Double.parseDouble(text());
  }

  public int count(int most) {
    double value = number();
    if (value < 1 || value > most || value != Math.rint(value)) {
      throw mistake("expected a whole number from 1 to " + most + ", not " + text());
    }
    return (int) value;
  }

  public boolean flag() {
    return switch (word()) {
      case "true", "yes", "on" -> true;
      case "false", "no", "off" -> false;
      default -> throw mistake("expected true or false, not " + Text.quoted(text()));
    };
  }

  public <E extends Named> E oneOf(List<E> choices) {
    String word = word();
    return choices.stream()
        .filter(choice -> choice.wireName().equals(word))
        .findFirst()
        .orElseThrow(
            () ->
                mistake(
                    Text.quoted(text())
                        + " is not one of "
                        + String.join(", ", choices.stream().map(Named::wireName).toList())));
  }
}
