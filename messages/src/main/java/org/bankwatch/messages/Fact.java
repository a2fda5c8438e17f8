package org.bankwatch.messages;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A record on the reference topic. A later fact on the same subject and date replaces it. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = Fact.Instrument.class, name = "instrument"),
  @JsonSubTypes.Type(value = Fact.BalanceSheet.class, name = "balance_sheet"),
  @JsonSubTypes.Type(value = Fact.Rate.class, name = "rate"),
  @JsonSubTypes.Type(value = Fact.VolatilityIndex.class, name = "volatility_index"),
  @JsonSubTypes.Type(value = Fact.CdsSpread.class, name = "cds_spread"),
  @JsonSubTypes.Type(value = Fact.OptionQuote.class, name = "option_quote"),
  @JsonSubTypes.Type(value = Fact.SubordinatedDebt.class, name = "subordinated_debt"),
  @JsonSubTypes.Type(value = Fact.Rating.class, name = "rating"),
  @JsonSubTypes.Type(value = Fact.RatingPd.class, name = "rating_pd"),
  @JsonSubTypes.Type(value = Fact.PdTable.class, name = "pd_table"),
  @JsonSubTypes.Type(value = Fact.Split.class, name = "split"),
  @JsonSubTypes.Type(value = Fact.Dividend.class, name = "dividend"),
  @JsonSubTypes.Type(value = Fact.Listing.class, name = "listing"),
  @JsonSubTypes.Type(value = Fact.Correction.class, name = "correction"),
  @JsonSubTypes.Type(value = Fact.Closure.class, name = "closure"),
  @JsonSubTypes.Type(value = CustomCalendar.class, name = "calendar"),
  @JsonSubTypes.Type(value = TradingStatus.class, name = "trading_status")
})
public sealed interface Fact
    permits Fact.OfSymbol,
        Fact.OfSystem,
        Fact.Instrument,
        Fact.BalanceSheet,
        Fact.RatingPd,
        Fact.PdTable,
        Fact.Closure,
        CustomCalendar,
        TradingStatus {
  /** The symbol, system, agency or calendar that the fact is about; its Kafka key. */
  String subject();

  /** The first day on which a reading may use the fact. */
  LocalDate effective();

  /** A fact about one instrument on one day. */
  sealed interface OfSymbol extends Fact {
    String symbol();

    LocalDate date();

    @Override
    default String subject() {
      return symbol();
    }

    @Override
    default LocalDate effective() {
      return date();
    }
  }

  /** A fact about one system on one day. */
  sealed interface OfSystem extends Fact {
    String system();

    LocalDate date();

    @Override
    default String subject() {
      return system();
    }

    @Override
    default LocalDate effective() {
      return date();
    }
  }

  /**
   * Something to watch.
   *
   * @param group a bank's peer group, or a firm's industry
   * @param calendar an exchange's name or MIC, {@code weekdays}, {@code daily} or a {@link
   *     CustomCalendar}'s name
   * @param assumed made up for a symbol that came without a description; it never replaces one
   */
  record Instrument(
      String symbol,
      String name,
      Kind kind,
      String system,
      @Nullable String group,
      @Nullable String currency,
      ZoneId timeZone,
      @JsonFormat(pattern = "HH:mm[:ss]") LocalTime opens,
      @JsonFormat(pattern = "HH:mm[:ss]") LocalTime closes,
      String calendar,
      boolean simulated,
      boolean assumed)
      implements Fact {
    public static final String DEFAULT_SYSTEM = "default";
    public static final LocalTime END_OF_DAY = LocalTime.of(23, 59, 59);

    public Instrument {
      Require.name("symbol", symbol);
      Require.label("name", name);
      Require.name("system", system);
      Require.label("group", group);
      Require.label("currency", currency);
      Require.name("calendar", calendar);
      if (!opens.isBefore(closes)) {
        throw new BadInputException("opens (" + opens + ") must be before closes (" + closes + ")");
      }
    }

    /** By default a bank of the default system that trades all day on weekdays, in UTC. */
    @JsonCreator
    public static Instrument withDefaults(
        @JsonProperty("symbol") String symbol,
        @JsonProperty("name") @Nullable String name,
        @JsonProperty("kind") @Nullable Kind kind,
        @JsonProperty("system") @Nullable String system,
        @JsonProperty("group") @Nullable String group,
        @JsonProperty("currency") @Nullable String currency,
        @JsonProperty("time_zone") @Nullable ZoneId timeZone,
        @JsonProperty("opens") @Nullable LocalTime opens,
        @JsonProperty("closes") @Nullable LocalTime closes,
        @JsonProperty("calendar") @Nullable String calendar,
        @JsonProperty("simulated") @Nullable Boolean simulated,
        @JsonProperty("assumed") @Nullable Boolean assumed) {
      return new Instrument(
          symbol,
          name == null ? symbol : name,
          Objects.requireNonNullElse(kind, Kind.BANK),
          Objects.requireNonNullElse(system, DEFAULT_SYSTEM),
          group,
          currency,
          Objects.requireNonNullElse(timeZone, ZoneOffset.UTC),
          Objects.requireNonNullElse(opens, LocalTime.MIDNIGHT),
          Objects.requireNonNullElse(closes, END_OF_DAY),
          Objects.requireNonNullElse(calendar, "weekdays"),
          Objects.requireNonNullElse(simulated, false),
          Objects.requireNonNullElse(assumed, false));
    }

    @Override
    public String subject() {
      return symbol;
    }

    @Override
    public LocalDate effective() {
      return LocalDate.MIN;
    }
  }

  /**
   * A report, in the money unit of {@code market_cap}. A restatement is another report for the same
   * period with a later {@code known_from}.
   */
  record BalanceSheet(
      String symbol,
      LocalDate periodEnd,
      @Nullable LocalDate knownFrom,
      double totalAssets,
      double totalEquity,
      @Nullable Double shortTermDebt,
      @Nullable Double longTermDebt)
      implements Fact {
    private static final int DAYS_TO_PUBLISH = 45;

    public BalanceSheet {
      Require.name("symbol", symbol);
      Require.date("period_end", periodEnd);
      Require.optionalDate("known_from", knownFrom);
      Require.positive("total_assets", totalAssets);
      Require.amount("total_assets less total_equity", totalAssets - totalEquity);
      Require.amount("short_term_debt", shortTermDebt);
      Require.amount("long_term_debt", longTermDebt);
      if (knownFrom != null && knownFrom.isBefore(periodEnd)) {
        throw new BadInputException(
            "known_from " + knownFrom + " is before period_end " + periodEnd);
      }
    }

    public double liabilities() {
      return totalAssets - totalEquity;
    }

    @Override
    public String subject() {
      return symbol;
    }

    @Override
    public LocalDate effective() {
      return knownFrom == null ? periodEnd.plusDays(DAYS_TO_PUBLISH) : knownFrom;
    }
  }

  /** The risk-free rate, as a decimal a year. */
  record Rate(String system, LocalDate date, double rate) implements OfSystem {
    public Rate {
      check("system", system, date);
      Require.within("rate (a decimal: 0.05 is 5%)", rate, -0.2, 10);
    }
  }

  /** The level of an index such as the VIX. */
  record VolatilityIndex(String system, LocalDate date, double level) implements OfSystem {
    public VolatilityIndex {
      check("system", system, date);
      Require.positive("level", level);
    }
  }

  record CdsSpread(String symbol, LocalDate date, double spreadBp) implements OfSymbol {
    public CdsSpread {
      check("symbol", symbol, date);
      Require.positive("spread_bp", spreadBp);
    }
  }

  enum Right implements Named {
    CALL,
    PUT
  }

  /** An option's closing price. */
  record OptionQuote(
      String symbol, LocalDate date, LocalDate expiry, Right right, double strike, double price)
      implements OfSymbol {
    public OptionQuote {
      check("symbol", symbol, date);
      Require.date("expiry", expiry);
      Require.present("right", right);
      Require.positive("strike", strike);
      Require.positive("price", price);
    }
  }

  /** A day on which a subordinated bond traded, with a government bond of like maturity. */
  record SubordinatedDebt(String symbol, LocalDate date, double bondYield, double governmentYield)
      implements OfSymbol {
    public SubordinatedDebt {
      check("symbol", symbol, date);
      Require.within("bond_yield (a decimal)", bondYield, -0.2, 100);
      Require.within("government_yield (a decimal)", governmentYield, -0.2, 10);
    }
  }

  record Rating(String symbol, LocalDate date, String agency, String rating) implements OfSymbol {
    public Rating {
      check("symbol", symbol, date);
      Require.name("agency", agency);
      Require.name("rating", rating);
    }
  }

  /** The one-year default frequency of a rating, from {@code date} on or for all time. */
  record RatingPd(String agency, String rating, @Nullable LocalDate date, double pd)
      implements Fact {
    public RatingPd {
      Require.name("agency", agency);
      Require.name("rating", rating);
      Require.optionalDate("date", date);
      Require.within("pd", pd, 0, 1);
    }

    @Override
    public String subject() {
      return agency;
    }

    @Override
    public LocalDate effective() {
      return date == null ? LocalDate.MIN : date;
    }
  }

  /** The user's map from DD to PD, from {@code date} on or for all time. */
  record PdTable(String system, @Nullable LocalDate date, List<Point> points) implements Fact {
    public PdTable {
      Require.name("system", system);
      Require.optionalDate("date", date);
      Require.present("points", points).forEach(point -> Require.present("a point", point));
      points = List.copyOf(points);
      Require.within("the number of points", points.size(), 2, 1000);
      for (int i = 1; i < points.size(); i++) {
        Point before = points.get(i - 1);
        Point point = points.get(i);
        if (point.dd() <= before.dd() || point.pd() > before.pd()) {
          throw new BadInputException(
              "dd must rise from point to point and pd must not, unlike at dd " + point.dd());
        }
      }
    }

    public record Point(double dd, double pd) {
      public Point {
        Require.within("dd", dd, -1000, 1000);
        Require.positive("pd", pd);
        Require.within("pd", pd, 0, 1);
      }
    }

    @Override
    public String subject() {
      return system;
    }

    @Override
    public LocalDate effective() {
      return date == null ? LocalDate.MIN : date;
    }
  }

  /**
   * A split or a change of unit, dated on the first day of the new prices.
   *
   * @param ratio old price over new: 2 for a 2:1 split, 100 for pence to pounds, 0.1 for 1:10
   */
  record Split(String symbol, LocalDate date, double ratio) implements OfSymbol {
    public Split {
      check("symbol", symbol, date);
      Require.within("ratio", ratio, 1e-9, 1e9);
    }
  }

  /** Cash a share, dated on the ex-dividend day. Only for prices that are not adjusted for it. */
  record Dividend(String symbol, LocalDate date, double amount) implements OfSymbol {
    public Dividend {
      check("symbol", symbol, date);
      Require.positive("amount", amount);
    }
  }

  enum Trading implements Named {
    TRADING,
    HALTED,
    DELISTED
  }

  /** Whether the instrument trades from {@code date} on. Nobody waits for one that does not. */
  record Listing(String symbol, LocalDate date, Trading status) implements OfSymbol {
    public Listing {
      check("symbol", symbol, date);
      Require.present("status", status);
    }
  }

  /** The true close of a day, taken on trust. Without {@code close}, the day had no trade. */
  record Correction(
      String symbol, LocalDate date, @Nullable Double close, @Nullable Double marketCap)
      implements OfSymbol {
    public Correction {
      check("symbol", symbol, date);
      Require.positive("close", close);
      Require.positive("market_cap", marketCap);
    }
  }

  /**
   * An exception to a calendar: shut all day or, with {@code closes}, open until then, even if the
   * calendar has a holiday.
   */
  record Closure(
      String calendar,
      LocalDate date,
      @JsonFormat(pattern = "HH:mm[:ss]") @Nullable LocalTime closes)
      implements Fact {
    public Closure {
      check("calendar", calendar, date);
    }

    @Override
    public String subject() {
      return calendar;
    }

    @Override
    public LocalDate effective() {
      return date;
    }
  }

  private static void check(String field, String subject, LocalDate date) {
    Require.name(field, subject);
    Require.date("date", date);
  }
}
