package org.bankwatch.messages;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A record on the systemic topic. None grows with the number of banks. */
@JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
@JsonSubTypes({
  @JsonSubTypes.Type(value = SystemicReading.Aggregate.class, name = "aggregate"),
  @JsonSubTypes.Type(value = SystemicReading.BankCovar.class, name = "covar"),
  @JsonSubTypes.Type(value = SystemicReading.MatrixRow.class, name = "covar_matrix"),
  @JsonSubTypes.Type(value = SystemicReading.CrossSystem.class, name = "cross_system")
})
public sealed interface SystemicReading {
  /** The Kafka key. */
  String system();

  /** The trading day at whose close the reading was made. */
  LocalDate date();

  boolean simulated();

  /** The value of the JSON field {@code type}. */
  String type();

  /** What the reading is about, without the date: a later one of this identity replaces it. */
  Identity identity();

  /**
   * What a reading is about.
   *
   * @param subject a symbol, the other system, {@code system}, {@code group:NAME} or {@code
   *     industry:NAME}
   */
  record Identity(String system, String type, String subject) {}

  /** Whom an aggregate covers. */
  enum Scope implements Named {
    /** All the banks. */
    SYSTEM,
    /** The banks of one group. */
    GROUP,
    /** The non-bank firms of one industry. */
    INDUSTRY
  }

  /** How an aggregate's means are weighted. */
  enum Weighting implements Named {
    ASSETS,
    EQUAL
  }

  /**
   * The daily means of a system, a group or an industry.
   *
   * @param name the group or industry; absent for the whole system
   * @param count the members that have a recent reading
   * @param covered how many of them are in {@code dd} and {@code pd}
   * @param warning how many have that alert level, and likewise {@code critical}
   * @param srisk a total, not a mean
   * @param absent the reason for each figure that is missing, by its JSON name
   * @param figures those of {@link Field#OF_SYSTEMS}; none for a group or an industry
   * @param spillovers the week's table, on the day that it is made
   */
  record Aggregate(
      String system,
      LocalDate date,
      Scope scope,
      @Nullable String name,
      Weighting weighting,
      int count,
      int covered,
      int warning,
      int critical,
      @Nullable Double dd,
      @Nullable Double medianDd,
      @Nullable Double pd,
      @Nullable Double kmvCdd,
      @JsonProperty("var_95") @Nullable Double var95,
      @JsonProperty("cvar_95") @Nullable Double cvar95,
      @Nullable Double srisk,
      Map<String, Absence> absent,
      boolean simulated,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) Figures figures,
      @Nullable Spillovers spillovers)
      implements SystemicReading {
    public Aggregate {
      absent = Collections.unmodifiableMap(new TreeMap<>(absent));
      figures = Objects.requireNonNullElse(figures, Figures.NONE);
    }

    /** The means alone. */
    public Aggregate(
        String system,
        LocalDate date,
        Scope scope,
        @Nullable String name,
        Weighting weighting,
        int count,
        int covered,
        int warning,
        int critical,
        @Nullable Double dd,
        @Nullable Double medianDd,
        @Nullable Double pd,
        @Nullable Double kmvCdd,
        @Nullable Double var95,
        @Nullable Double cvar95,
        @Nullable Double srisk,
        Map<String, Absence> absent,
        boolean simulated) {
      this(
          system,
          date,
          scope,
          name,
          weighting,
          count,
          covered,
          warning,
          critical,
          dd,
          medianDd,
          pd,
          kmvCdd,
          var95,
          cvar95,
          srisk,
          absent,
          simulated,
          Figures.NONE,
          null);
    }

    public Aggregate with(Figures newFigures, @Nullable Spillovers table) {
      return new Aggregate(
          system,
          date,
          scope,
          name,
          weighting,
          count,
          covered,
          warning,
          critical,
          dd,
          medianDd,
          pd,
          kmvCdd,
          var95,
          cvar95,
          srisk,
          absent,
          simulated,
          newFigures,
          table);
    }

    @Override
    public String type() {
      return "aggregate";
    }

    @Override
    public Identity identity() {
      return new Identity(system, type(), scope.wireName() + (name == null ? "" : ":" + name));
    }
  }

  /**
   * Whose shocks move whom, among at most 50 banks.
   *
   * @param weekEnd the last day of the returns behind it
   */
  record Spillovers(LocalDate weekEnd, List<Spillover> banks) {
    public Spillovers {
      banks = List.copyOf(banks);
    }
  }

  /**
   * One bank's row of {@link Spillovers}.
   *
   * @param shares of its variance, owed to each bank in the table's order, to four decimals
   */
  record Spillover(String symbol, double spilloverTo, double spilloverFrom, List<Double> shares) {
    public Spillover {
      shares = List.copyOf(shares);
    }
  }

  /** Whose quantile is estimated, given whose distress. */
  enum Direction implements Named {
    SYSTEM_GIVEN_BANK,
    BANK_GIVEN_SYSTEM,
    BANK_GIVEN_BANK,
    SYSTEM_GIVEN_SYSTEM
  }

  /** The terms of the quantile regression. */
  enum Variant implements Named {
    PLAIN,
    /** One slope for falls and one for rises. */
    ASYMMETRIC,
    /** Asymmetric, with the volatility index. */
    VOLATILITY,
    /** Asymmetric, with the volatility index and the equity index's return. */
    STATE
  }

  /** The weeks in the sample. */
  enum Window implements Named {
    ALL,
    /** The last 156. */
    ROLLING
  }

  /**
   * One weekly 5% CoVaR. It has both figures, or the reason why it has neither.
   *
   * @param given the bank in distress, in a matrix row or a cross-system reading
   * @param weeks the size of the sample
   */
  record Estimate(
      Direction direction,
      @Nullable String given,
      Variant variant,
      Window window,
      int weeks,
      @Nullable Double covar,
      @Nullable Double deltaCovar,
      @Nullable Absence absent) {}

  /** A reading made of CoVaR estimates. */
  sealed interface Covar extends SystemicReading {
    /** The last trading day of the sample's last week. */
    LocalDate weekEnd();

    List<Estimate> estimates();
  }

  /**
   * Weekly: the rest of the system given this bank, and the reverse, in each variant and window.
   *
   * @param weeksLeftOut the bank's weeks with book equity under 1% of assets, or in which its
   *     market-valued assets more than tripled
   */
  record BankCovar(
      String system,
      LocalDate date,
      LocalDate weekEnd,
      String symbol,
      int weeksLeftOut,
      List<Estimate> estimates,
      boolean simulated)
      implements Covar {

    public BankCovar {
      estimates = List.copyOf(estimates);
    }

    @Override
    public String type() {
      return "covar";
    }

    @Override
    public Identity identity() {
      return new Identity(system, type(), symbol);
    }
  }

  /** Monthly, for the largest banks: this bank given each of the others. */
  record MatrixRow(
      String system,
      LocalDate date,
      LocalDate weekEnd,
      String symbol,
      List<Estimate> estimates,
      boolean simulated)
      implements Covar {

    public MatrixRow {
      estimates = List.copyOf(estimates);
    }

    @Override
    public String type() {
      return "covar_matrix";
    }

    @Override
    public Identity identity() {
      return new Identity(system, type(), symbol);
    }
  }

  /** Monthly: this system given the whole of another, and given each of its largest banks. */
  record CrossSystem(
      String system,
      LocalDate date,
      LocalDate weekEnd,
      String givenSystem,
      List<Estimate> estimates,
      boolean simulated)
      implements Covar {

    public CrossSystem {
      estimates = List.copyOf(estimates);
    }

    @Override
    public String type() {
      return "cross_system";
    }

    @Override
    public Identity identity() {
      return new Identity(system, type(), givenSystem);
    }
  }
}
