package org.bankwatch.datasets.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.FileKinds;
import org.bankwatch.datasets.layout.Hints;
import org.bankwatch.datasets.layout.InputFile;
import org.bankwatch.datasets.layout.NamedSymbol;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.messages.BadInputException;

/** The files of a dataset's folder, each of which may have been saved again in another form. */
final class Folder {
  private static final Pattern DATA_FILE =
      Pattern.compile("(?i)([^.~].*)\\.(?:csv|tsv|tab|txt|xlsx|xlsm|xls)");

  private final Map<FileKind, Path> files = new EnumMap<>(FileKind.class);
  private final List<String> others = new ArrayList<>();

  Folder(Path folder) {
    for (Path file : dataFiles(folder)) {
      Optional<FileKind> kind = kind(file);
      Path twin = kind.map(it -> files.put(it, file)).orElse(null);
      if (twin != null) {
        throw new BadInputException(
            folder
                + ": both "
                + twin.getFileName()
                + " and "
                + file.getFileName()
                + " would be the "
                + kind.get().label()
                + "; remove or rename one");
      } else if (kind.isEmpty() && !file.toString().endsWith(".txt")) {
        others.add(String.valueOf(file.getFileName()));
      }
    }
    // An import that was stopped after its point of no return has the true files here.
    dataFiles(folder.resolve(Staging.READY))
        .forEach(file -> kind(file).ifPresent(kind -> files.put(kind, file)));
  }

  static Optional<FileKind> kind(Path file) {
    Matcher name = DATA_FILE.matcher(String.valueOf(file.getFileName()));
    return name.matches() ? FileKinds.ofName(name.group(1)) : Optional.empty();
  }

  /** The tables and workbooks in a folder, by name, without hidden files or Excel's lock files. */
  static List<Path> dataFiles(Path folder) {
    return list(folder)
        .filter(
            file ->
                DATA_FILE.matcher(String.valueOf(file.getFileName())).matches()
                    && !Files.isDirectory(file))
        .toList();
  }

  /**
   * A folder's files to import or, if it has none, those of its folders that are named for symbols.
   */
  static List<Path> inputs(Path folder, Path dataset) {
    List<Path> own = dataFiles(folder);
    return !own.isEmpty()
        ? own
        : list(folder)
            .filter(
                it ->
                    NamedSymbol.ofFolder(it, Set.of()).isPresent()
                        && !it.toAbsolutePath()
                            .normalize()
                            .equals(dataset.toAbsolutePath().normalize()))
            .flatMap(it -> dataFiles(it).stream())
            .toList();
  }

  private static Stream<Path> list(Path folder) {
    if (!Files.isDirectory(folder)) {
      return Stream.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.sorted().toList().stream();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Optional<Path> file(FileKind kind) {
    return Optional.ofNullable(files.get(kind));
  }

  Map<FileKind, InputFile> open(Hints hints, Notes notes) {
    if (!others.isEmpty()) {
      notes.add(
          Note.Topic.LEFT_OUT,
          "Did not read "
              + Notes.some(others)
              + ": no file of a dataset has such a name. 'bankwatch import' merges any file into one.");
    }
    Map<FileKind, InputFile> opened = new EnumMap<>(FileKind.class);
    files.forEach(
        (kind, file) -> {
          if (InputFile.isEmpty(file, hints)) {
            notes.add(Note.Topic.LEFT_OUT, file + " is empty.");
          } else {
            opened.put(kind, InputFile.open(file, hints.forOwnFile(kind), notes));
          }
        });
    return opened;
  }
}
