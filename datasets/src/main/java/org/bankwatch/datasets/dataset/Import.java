package org.bankwatch.datasets.dataset;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.Hints;
import org.bankwatch.datasets.layout.InputFile;
import org.bankwatch.datasets.layout.Note;
import org.bankwatch.datasets.layout.Note.Topic;
import org.bankwatch.datasets.layout.Notes;
import org.bankwatch.datasets.layout.TableReader;
import org.bankwatch.datasets.table.Table;
import org.bankwatch.engine.calendar.Calendar;
import org.bankwatch.engine.reference.ReferenceData;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Fact;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Text;

/** Merges files into a dataset's folder: all of them, or on any failure none. */
public final class Import {
  private static final List<FileKind> OF_SYSTEMS =
      List.of(FileKind.RATES, FileKind.VOLATILITY_INDEX, FileKind.PD_TABLE);

  private final ReadOptions options;
  private final Notes notes = new Notes();
  private final List<Path> inputs;
  private final Folder folder;
  private final Map<FileKind, InputFile> ownFiles;
  private final Notes ownNotes = new Notes();
  private final Directory directory;
  private final FileContents old;
  private final FileContents incoming;
  private final Trades trades;
  private final Set<String> symbols = new LinkedHashSet<>();
  private final Set<FileKind> toWrite = EnumSet.noneOf(FileKind.class);
  private final List<Change> changes = new ArrayList<>();

  /** What was understood and left out, and what became of each file that the input has rows for. */
  public record Report(List<Note> notes, List<Change> changes) {}

  /** A folder among the files stands for the tables and workbooks in it. */
  public static Report into(Path dataset, List<Path> files, ReadOptions options) {
    List<Path> inputs =
        files.stream()
            .flatMap(
                path ->
                    Files.isDirectory(path)
                        ? Folder.inputs(path, dataset).stream()
                        : Stream.of(path))
            .distinct()
            .toList();
    if (inputs.isEmpty()) {
      throw new BadInputException(
          Notes.some(files) + ": no CSV, TSV, .xlsx or .xls file to import");
    }
    try (Staging staging = new Staging(dataset)) {
      Report report = new Import(dataset, inputs, options).writeTo(staging.draft());
      staging.commit();
      return report;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Import(Path dataset, List<Path> inputs, ReadOptions options) {
    this.options = options;
    this.inputs = inputs;
    folder = new Folder(dataset);
    directory = new Directory(options.market(), notes);
    // The options tell of the new files, and must not change how the old ones are read.
    ownFiles = folder.open(Hints.NONE, ownNotes);
    old =
        new FileContents(List.copyOf(ownFiles.values()), ReadOptions.DEFAULT, directory, ownNotes);
    BalanceSheets.complete(
        old.rows(FileKind.BALANCE_SHEETS), new KeyedRows(FileKind.BALANCE_SHEETS), ownNotes);
    old.series().keySet().forEach(directory.symbols()::declare);
    String oldSystem = directory.soleNamedSystem().orElse(Fact.Instrument.DEFAULT_SYSTEM);
    Hints hints = options.hints().in(Hints.Role.IMPORT, Set.copyOf(directory.symbols().declared()));
    List<InputFile> files =
        inputs.stream().map(file -> InputFile.open(file, hints, notes)).toList();
    incoming = new FileContents(files, options, directory, notes);
    BalanceSheets.complete(
        incoming.rows(FileKind.BALANCE_SHEETS), old.rows(FileKind.BALANCE_SHEETS), notes);
    trades = new Trades(directory, options.clock(), notes);
    Table source = files.get(0).tables().get(0).table();
    scanTrades();
    describe(new Descriptions(old, incoming, directory, source), oldSystem);
  }

  private void scanTrades() {
    incoming
        .series()
        .forEach(
            (symbol, rows) -> {
              IntStream.range(0, rows.size())
                  .filter(row -> rows.close(row) > 0)
                  .findFirst()
                  .ifPresent(
                      row -> {
                        new Cleaning(symbol, rows, notes).requireInRange(row);
                        symbols.add(symbol);
                      });
            });
    if (!incoming.tradeTables().isEmpty()) {
      old.tradeTables().forEach(table -> trades.scan(table, ReadOptions.DEFAULT, false));
      incoming.tradeTables().forEach(table -> trades.scan(table, options, true));
      symbols.addAll(trades.symbolsFrom(old.tradeTables().size()));
    }
  }

  private void describe(Descriptions descriptions, String oldSystem) {
    String index = options.market().index();
    if (index != null && symbols.stream().noneMatch(index::equalsIgnoreCase)) {
      throw new BadInputException(
          "--index "
              + Text.quoted(index)
              + " is not among the symbols with prices: "
              + Notes.some(symbols));
    }
    String system = options.market().system();
    List<String> bystanders =
        old.series().keySet().stream().filter(symbol -> !symbols.contains(symbol)).toList();
    boolean secondSystem =
        system != null
            && !system.equalsIgnoreCase(oldSystem)
            && !symbols.isEmpty()
            && !bystanders.isEmpty();
    if (secondSystem) {
      bystanders.forEach(symbol -> descriptions.pin(symbol, oldSystem));
    }
    if (symbols.stream()
        .anyMatch(symbol -> directory.instrument(symbol, Calendar.WEEKDAYS).kind() == Kind.INDEX)) {
      // A system uses the first index that is described, and that must stay the one it had.
      bystanders.stream().filter(directory::isIndexByNameAlone).forEach(descriptions::pinAsIndex);
    }
    symbols.forEach(symbol -> descriptions.add(symbol, options.market(), notes));
    Optional<String> ofOldRows =
        secondSystem ? Optional.of(oldSystem) : directory.soleNamedSystem();
    for (FileKind kind : OF_SYSTEMS) {
      if (secondSystem
          && old.rows(kind).all().stream().anyMatch(row -> row.get(ColumnRole.SYSTEM) == null)) {
        toWrite.add(kind);
      }
      nameSystem(old.rows(kind), ofOldRows);
      nameSystem(incoming.rows(kind), directory.soleSystem());
    }
  }

  private static void nameSystem(KeyedRows rows, Optional<String> system) {
    rows.update(
        row ->
            row.set(
                ColumnRole.SYSTEM,
                row.get(ColumnRole.SYSTEM) == null
                    ? system.orElse(null)
                    : row.get(ColumnRole.SYSTEM)));
  }

  private Report writeTo(Path draft) throws IOException {
    mergeRows(FileKind.CALENDARS);
    mergeRows(FileKind.CLOSURES);
    PriceMerge prices = mergePrices();
    Arrays.stream(FileKind.values())
        .filter(kind -> kind != FileKind.CALENDARS && kind != FileKind.CLOSURES)
        .forEach(this::mergeRows);
    if (changes.isEmpty() && trades.symbolsFrom(old.tradeTables().size()).isEmpty()) {
      String causes =
          notes.all().stream()
              .filter(note -> note.topic() != Topic.UNDERSTOOD)
              .limit(2)
              .map(Note::text)
              .collect(Collectors.joining(" "));
      throw new BadInputException(
          Notes.some(inputs)
              + ": found no row to import. "
              + (causes.isEmpty() ? "Volumes and blanks count only beside closes." : causes));
    }
    try (DatasetWriter writer = new DatasetWriter(draft)) {
      for (FileKind kind : toWrite) {
        if (kind == FileKind.PRICES) {
          prices.write(writer);
        } else {
          RowMerge.write(kind, old.rows(kind), writer);
        }
      }
      if (!incoming.tradeTables().isEmpty()) {
        record(TradeMerge.write(trades, old.tradeTables().size(), writer));
      }
    }
    check();
    if (!toWrite.contains(FileKind.TICKS)) {
      Files.deleteIfExists(draft.resolve(FileKind.TICKS.fileName()));
    }
    for (FileKind kind : toWrite) {
      keepCopy(kind, draft);
    }
    changes.sort(Comparator.comparing(Change::file));
    return new Report(notes.all(), List.copyOf(changes));
  }

  private PriceMerge mergePrices() {
    ReferenceData calendars = ReferenceData.of(old.calendars(directory));
    PriceMerge prices = new PriceMerge(old.series(), notes);
    Padding padding = new Padding();
    incoming
        .series()
        .forEach(
            (symbol, rows) -> {
              // Without a named calendar every day is kept, for one that is named later to judge.
              if (symbols.contains(symbol) && directory.calendar(symbol).isPresent()) {
                calendars.add(directory.instrument(symbol, Calendar.WEEKDAYS));
              }
              prices.add(symbol, rows, calendars.schedule(symbol).orElse(null), padding);
            });
    padding.removeFrom(incoming, notes);
    record(prices.change());
    return prices;
  }

  private void mergeRows(FileKind kind) {
    if (!incoming.rows(kind).all().isEmpty()) {
      incoming.rows(kind).all().stream()
          .filter(row -> row.get(ColumnRole.SYMBOL) != null)
          .forEach(row -> symbols.add(row.text(ColumnRole.SYMBOL)));
      record(RowMerge.merge(kind, old.rows(kind), incoming.rows(kind), notes));
    }
  }

  private void record(Change change) {
    if (!change.isNone()) {
      toWrite.add(change.file());
    }
    if (!change.isNone() || change.unchanged() > 0) {
      changes.add(change);
    }
  }

  /** Refuses a result that could not be read, and warns of what looks wrong in the new figures. */
  private void check() {
    Directory asSaved = new Directory(Market.UNKNOWN, new Notes());
    old.rows(FileKind.INSTRUMENTS).all().forEach(asSaved::describe);
    old.rows(FileKind.EVENTS).all().forEach(Facts::event);
    Doubts doubts =
        new Doubts(
            new Assembly(old, asSaved, trades.days(), List.of(), options.clock(), new Notes()),
            notes);
    doubts.ofFigures(symbols::contains);
    trades.doubtTimeZones();
    if (!incoming.series().isEmpty()) {
      doubts.ofStandstills();
      doubts.ofIndexes();
    }
    if (!old.series().isEmpty() && old.tradeTables().isEmpty()) {
      doubts.ofStrayFacts(List.of());
    }
  }

  /** Titles, remarks and extra columns that somebody typed in are not written again. */
  private void keepCopy(FileKind kind, Path draft) throws IOException {
    Path file = folder.file(kind).orElse(null);
    InputFile own = ownFiles.get(kind);
    if (file == null || own == null) {
      return;
    }
    String name = String.valueOf(file.getFileName());
    boolean plain =
        name.equals(kind.fileName())
            && own.tables().stream().allMatch(TableReader::isPlain)
            && ownNotes.all().stream()
                .noneMatch(
                    note ->
                        note.topic() != Topic.UNDERSTOOD && note.text().contains(file.toString()));
    if (!plain) {
      String copy = name + ".bak";
      for (int number = 2; Files.exists(file.resolveSibling(copy)); number++) {
        copy = name + "." + number + ".bak";
      }
      Files.copy(file, draft.resolve(copy));
      notes.add(
          Topic.LEFT_OUT,
          file
              + " had titles, rows or columns that are not written again; it is kept as "
              + copy
              + ".");
    }
  }
}
