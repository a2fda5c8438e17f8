package org.bankwatch.cli.files;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.time.Clock;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bankwatch.datasets.dataset.Market;
import org.bankwatch.datasets.dataset.ReadOptions;
import org.bankwatch.datasets.layout.ColumnRole;
import org.bankwatch.datasets.layout.FileKind;
import org.bankwatch.datasets.layout.FileKinds;
import org.bankwatch.datasets.layout.Hints;
import org.bankwatch.datasets.layout.Hints.RateUnit;
import org.bankwatch.datasets.table.Spelling;
import org.bankwatch.datasets.table.Spelling.DateOrder;
import org.bankwatch.datasets.table.Spelling.DecimalMark;
import org.bankwatch.datasets.table.TimeText;
import org.bankwatch.datasets.table.Words;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Help.Visibility;
import picocli.CommandLine.Option;

/** The options for files that do not say everything themselves. */
public final class FileOptions {
  @Option(
      names = "--symbol",
      paramLabel = "S",
      description = "Whose figures these are, in a file of one symbol.")
  private @Nullable String symbol;

  @Option(
      names = "--calendar",
      paramLabel = "NAME",
      description =
          "The exchange, such as NYSE, or weekdays or daily, of symbols that instruments.csv gives none. An exchange brings its time zone and hours.")
  private @Nullable String calendar;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description =
          "The zone of times without an offset, and of symbols that have none, such as Europe/Stockholm.")
  private @Nullable String timeZone;

  @Option(
      names = "--opens",
      paramLabel = "HH:MM",
      description = "The start of regular hours, for symbols that have none.")
  private @Nullable LocalTime opens;

  @Option(
      names = "--closes",
      paramLabel = "HH:MM",
      description = "The end of regular hours, for symbols that have none.")
  private @Nullable LocalTime closes;

  @Option(
      names = "--system",
      paramLabel = "NAME",
      description = "The system of symbols and rates that name none.")
  private @Nullable String system;

  @Option(names = "--index", paramLabel = "S", description = "The symbol that is the market index.")
  private @Nullable String index;

  @Option(
      names = "--as",
      paramLabel = "WHAT",
      description =
          "What the file holds: a dataset's file, such as prices, ticks, rates or cds, or a figure, such as market-cap or total-assets.")
  private @Nullable String holds;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The one sheet of a workbook to read.")
  private @Nullable String sheet;

  @Option(
      names = "--column",
      showDefaultValue = Visibility.NEVER,
      paramLabel = "FIELD=HEADING",
      description =
          "The column of a field, by heading or by number from 1, as in close=Kurs. Repeatable.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy, mdy or ymd, for dates such as 01/02/2008.")
  private @Nullable DateOrder dateOrder;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "point or comma, for numbers such as 114.984.")
  private @Nullable String decimal;

  @Option(
      names = "--separator",
      paramLabel = "CHAR",
      description = "The character between cells, or tab.")
  private @Nullable String separator;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of text files, such as windows-1250.")
  private @Nullable String encoding;

  @Option(
      names = "--rate-unit",
      paramLabel = "UNIT",
      description = "percent or decimal, for rates and yields.")
  private @Nullable RateUnit rateUnit;

  @Option(
      names = "--rate-period",
      paramLabel = "PERIOD",
      description = "day, week, month, quarter or year: the time in which a rate is earned.")
  private Hints.@Nullable RatePeriod ratePeriod;

  @Option(
      names = "--bar-time",
      paramLabel = "END",
      description = "start or end: which end of an intraday bar its time is.")
  private ReadOptions.@Nullable BarTime barTime;

  @Option(
      names = "--money-scale",
      paramLabel = "FACTOR",
      description =
          "Multiplies balance sheets into the unit of the market caps: 0.001 from thousands to millions.")
  private BigDecimal moneyScale = BigDecimal.ONE;

  public ReadOptions readOptions() {
    Market market =
        new Market(
            calendar,
            timeZone == null ? null : TimeText.zoneNamed(timeZone),
            opens,
            closes,
            system,
            index);
    return new ReadOptions(hints(), market, barTime, moneyScale, Clock.systemUTC());
  }

  Hints hints() {
    Map<ColumnRole, String> byField = new EnumMap<>(ColumnRole.class);
    columns.forEach((field, heading) -> byField.put(ColumnRole.named(field), heading));
    FileKind kind = holds == null ? null : FileKinds.ofName(holds).orElse(null);
    ColumnRole measure = holds == null || kind != null ? null : measure(holds);
    if (symbol != null && symbol.isBlank()) {
      throw new BadInputException("--symbol is empty");
    }
    return new Hints(
        new Spelling(charset(), separator(), dateOrder, decimalMark()),
        symbol == null ? null : symbol.strip(),
        measure == null ? kind : FileKinds.holding(measure),
        measure,
        sheet,
        byField,
        rateUnit,
        ratePeriod,
        Hints.Role.IMPORT,
        Set.of());
  }

  private static ColumnRole measure(String name) {
    return FileKinds.measures().stream()
        .filter(field -> Words.key(name).matches(Words.key(field.name()) + "s?"))
        .findAny()
        .orElseThrow(
            () ->
                new BadInputException(
                    "--as "
                        + Text.quoted(name)
                        + " is not one of "
                        + Stream.concat(
                                Arrays.stream(FileKind.values()).map(FileKind::label),
                                FileKinds.measures().stream()
                                    .map(it -> it.heading().replace('_', '-')))
                            .collect(Collectors.joining(", "))));
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding "
              + encoding
              + " is not known; try UTF-8, UTF-16LE, windows-1252 or windows-1250",
          e);
    }
  }

  private @Nullable Character separator() {
    if (separator == null) {
      return null;
    } else if (separator.equalsIgnoreCase("tab") || separator.equals("\\t")) {
      return '\t';
    } else if (separator.length() != 1 || "\"#\r\n".contains(separator)) {
      throw new BadInputException(
          "--separator must be tab or one character other than \" and #, not "
              + Text.quoted(separator));
    }
    return separator.charAt(0);
  }

  private @Nullable DecimalMark decimalMark() {
    return decimal == null
        ? null
        : switch (decimal.toLowerCase(Locale.ROOT)) {
          case "point", "dot", "." -> DecimalMark.POINT;
          case "comma", "," -> DecimalMark.COMMA;
          default ->
              throw new BadInputException(
                  "--decimal must be point or comma, not " + Text.quoted(decimal));
        };
  }
}
