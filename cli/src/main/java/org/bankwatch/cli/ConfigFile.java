package org.bankwatch.cli;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bankwatch.messages.BadInputException;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** A command's options in a file, as lines of {@code name = value} and of comments. */
final class ConfigFile {
  private static final long MOST_BYTES = 1 << 20;
  private static final Pattern SETTING = Pattern.compile("([a-z][a-z-]{0,39})\\s*=\\s*(.+)");
  private static final Set<String> COMMAND_LINE_ONLY =
      Set.of("--config", "--test-notify", "--print-kafka-setup");

  private ConfigFile() {}

  /**
   * The file's options as arguments, without those that the command line gives. No error repeats a
   * value that could be a secret.
   *
   * @param parser makes a parser for the command, to check each line with
   */
  static List<String> arguments(Path file, ParseResult given, Supplier<CommandLine> parser)
      throws IOException {
    List<String> lines = lines(file);
    List<String> arguments = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    CommandLine checker = parser.get();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace("\uFEFF", "").strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String place = file + ":" + (i + 1) + ": ";
      Matcher setting = SETTING.matcher(line);
      if (!setting.matches()) {
        throw new BadInputException(
            place + "expected NAME = VALUE, or a comment that starts with #");
      }
      String name = "--" + setting.group(1);
      OptionSpec option = checker.getCommandSpec().findOption(name);
      if (option == null || COMMAND_LINE_ONLY.contains(name)) {
        throw new BadInputException(
            place + setting.group(1) + " is not a setting; see 'bankwatch run --help'");
      } else if (!seen.add(name) && !option.isMultiValue()) {
        throw new BadInputException(place + setting.group(1) + " is set twice");
      }
      try {
        String value = setting.group(2);
        String argument =
            name + "=" + (option.type() == Path.class ? file.resolveSibling(value) : value);
        checker.parseArgs(argument);
        if (!given.hasMatchedOption(name)) {
          arguments.add(argument);
        }
      } catch (ParameterException | InvalidPathException e) {
        throw new BadInputException(place + e.getMessage(), e);
      }
    }
    return arguments;
  }

  private static List<String> lines(Path file) throws IOException {
    if (Files.isDirectory(file) || Files.size(file) > MOST_BYTES) {
      throw new BadInputException(file + ": not a configuration file of at most 1 MiB");
    }
    try {
      return Files.readAllLines(file);
    } catch (CharacterCodingException e) {
      throw new BadInputException(file + ": not text in UTF-8", e);
    }
  }
}
