package org.bankwatch.cli.estimate;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.analysis.stress.Shock;
import org.bankwatch.analysis.stress.Stress;
import org.bankwatch.cli.files.DatasetOptions;
import org.bankwatch.cli.options.EngineOptions;
import org.bankwatch.cli.terminal.Progress;
import org.bankwatch.datasets.dataset.Dataset;
import org.bankwatch.datasets.dataset.DateRange;
import org.bankwatch.engine.Settings;
import org.bankwatch.engine.alerts.Rules;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Json;
import org.bankwatch.messages.Severity;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A fall in prices on the day after a dataset's last. */
@Command(
    name = "stress",
    description = "Shows each bank's figures, and the alerts that would come on, if prices fell.",
    sortOptions = false)
public final class StressCommand implements Callable<Integer> {
  private static final List<Field> FIELDS = List.of(Field.DD, Field.FAILURE_PD_1Y, Field.SRISK);
  private static final Pattern FALL =
      Pattern.compile("(0|0?\\.[0-9]{1,12})|([0-9]{1,2}(?:\\.[0-9]{1,10})?)%");

  @Spec private CommandSpec spec;

  @Option(
      names = "--index-fall",
      paramLabel = "FALL",
      description = "The index's fall, as 0.3 or 30%%. It reaches each bank through its beta.")
  private @Nullable String indexFall;

  @Option(
      names = "--fall",
      paramLabel = "SYMBOL=FALL",
      split = ",",
      description = "A named bank's fall, in place of what the index would pass on.")
  private List<String> bankFalls = new ArrayList<>();

  @Option(
      names = "--from",
      paramLabel = "DATE",
      description = "The first day to read; the models warm up from there.")
  private @Nullable LocalDate from;

  @Option(names = "--to", paramLabel = "DATE", description = "The last day before the fall.")
  private @Nullable LocalDate to;

  @Option(names = "--json", description = "Print one JSON object instead of tables.")
  private boolean json;

  @Mixin private EngineOptions engine;
  @Mixin private DatasetOptions source;

  @Override
  public Integer call() throws IOException {
    Shock shock = shock();
    Rules rules = engine.rules();
    Settings settings = engine.settings();
    DateRange range = DateRange.of(from, to);
    Dataset dataset = source.open();
    PrintWriter err = spec.commandLine().getErr();
    Stress stress;
    try (Progress progress = new Progress(err)) {
      stress =
          Stress.of(
              dataset,
              range,
              shock,
              rules,
              settings,
              done -> progress.update(() -> "Fitting the models: " + Math.round(100 * done) + "%"));
    }
    stress
        .skipped()
        .forEach(
            it ->
                err.println(
                    Text.oneLine(
                        "warning: " + it.symbol() + " does not fall: " + it.reason() + ".")));
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      out.println(new String(Json.write(stress), StandardCharsets.UTF_8));
    } else {
      stress.systems().forEach(system -> print(stress, system, out));
    }
    return 0;
  }

  private Shock shock() {
    if (indexFall == null && bankFalls.isEmpty()) {
      throw new BadInputException("say what falls, as in --index-fall 30% or --fall JPM=25%");
    }
    Map<String, Double> banks = new LinkedHashMap<>();
    for (String given : bankFalls) {
      int sign = given.lastIndexOf('=');
      if (sign < 1) {
        throw new BadInputException(
            "--fall takes SYMBOL=FALL, as in JPM=25%, not " + Text.quoted(given));
      }
      String symbol = given.substring(0, sign).strip();
      if (banks.put(symbol, fall("--fall", given.substring(sign + 1))) != null) {
        throw new BadInputException("--fall names " + Text.quoted(symbol) + " twice");
      }
    }
    return new Shock(indexFall == null ? null : fall("--index-fall", indexFall), banks);
  }

  private static double fall(String option, String text) {
    Matcher number = FALL.matcher(text.strip());
    if (!number.matches()) {
      throw new BadInputException(
          option
              + " takes a fall from 0 to under 100%, as in 0.25 or 25%, not "
              + Text.quoted(text));
    }
    return number.group(1) == null
        ? Double.parseDouble(number.group(2)) / 100
        : Double.parseDouble(number.group(1));
  }

  private static void print(Stress stress, Stress.StressedSystem system, PrintWriter out) {
    List<Stress.StressedBank> banks =
        stress.banks().stream()
            .filter(it -> it.system().equals(system.system()))
            .sorted(
                Comparator.comparingDouble(it -> -it.after().get(Field.FAILURE_PD_1Y).orElse(1)))
            .toList();
    LocalDate day =
        banks.stream().map(Stress.StressedBank::date).max(Comparator.naturalOrder()).orElseThrow();
    TextTable<Stress.StressedBank> table =
        new TextTable<>(
                "The system " + system.system() + " on " + day + ", and after the fall", banks)
            .column("Bank", Stress.StressedBank::symbol)
            .fixed("Beta", 2, Stress.StressedBank::beta)
            .percent("Fall %", 1, Stress.StressedBank::fall);
    beforeAndAfter(table, "DD", Field.DD);
    beforeAndAfter(table, "Fails in 1y", Field.FAILURE_PD_1Y);
    beforeAndAfter(table, "SRISK", Field.SRISK);
    table.column("Alert now", it -> it.alertLevel().wireName());
    if (system.sriskBefore() != null) {
      table.note(
          "Total SRISK goes from "
              + TextTable.fixed(system.sriskBefore(), 1)
              + " to "
              + TextTable.fixed(system.sriskAfter(), 1)
              + ".");
    }
    Map<String, List<String>> remarks = new LinkedHashMap<>();
    for (Stress.StressedBank bank : banks) {
      Stream.concat(TextTable.absences(bank.after(), FIELDS).stream(), bank.notes().stream())
          .forEach(
              remark ->
                  remarks.computeIfAbsent(remark, it -> new ArrayList<>()).add(bank.symbol()));
    }
    remarks.forEach(
        (remark, symbols) ->
            table.note(
                remark
                    + " ("
                    + (symbols.size() == banks.size() && banks.size() > 1
                        ? "all"
                        : String.join(", ", symbols))
                    + ")"));
    table.print(out);
    printAlerts(system, banks, out);
  }

  private static void beforeAndAfter(
      TextTable<Stress.StressedBank> table, String heading, Field field) {
    table
        .column(heading, it -> TextTable.figure(it.before(), field))
        .column("after", it -> TextTable.figure(it.after(), field));
  }

  /** A rule and whom it would come on for. */
  private record RaisedRule(String rule, Severity severity, boolean atOnce) {}

  private static void printAlerts(
      Stress.StressedSystem system, List<Stress.StressedBank> banks, PrintWriter out) {
    Map<RaisedRule, List<String>> subjects =
        new TreeMap<>(
            Comparator.comparing(RaisedRule::severity)
                .thenComparing(RaisedRule::atOnce)
                .reversed()
                .thenComparing(RaisedRule::rule));
    BiConsumer<String, Stress.NewAlert> add =
        (subject, alert) ->
            subjects
                .computeIfAbsent(
                    new RaisedRule(alert.rule(), alert.severity(), alert.atOnce()),
                    it -> new ArrayList<>())
                .add(subject);
    system.alerts().forEach(alert -> add.accept("the system", alert));
    banks.forEach(bank -> bank.alerts().forEach(alert -> add.accept(bank.symbol(), alert)));
    out.println(
        subjects.isEmpty() ? "No further alert would come on." : "Alerts that would come on:");
    subjects.forEach(
        (rule, names) ->
            out.println(
                "  "
                    + Text.oneLine(
                        "%s (%s, %s):"
                            .formatted(
                                rule.rule(),
                                rule.severity().wireName(),
                                rule.atOnce() ? "at once" : "at the close"))
                    + " "
                    + names.stream().map(Text::oneLine).collect(Collectors.joining(", "))));
    out.println();
  }
}
