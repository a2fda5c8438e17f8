package org.bankwatch.analysis.systemic;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bankwatch.analysis.sample.PriceHistory;
import org.bankwatch.analysis.sample.Sample;
import org.bankwatch.engine.reference.BookReports;
import org.bankwatch.messages.BadInputException;
import org.bankwatch.messages.Text;
import org.bankwatch.risk.covar.AssetGrowth;
import org.bankwatch.risk.covar.BookValues;
import org.bankwatch.risk.covar.StateVariables;
import org.bankwatch.risk.covar.SystemGrowth;
import org.bankwatch.risk.volatility.Illiquidity;
import org.jspecify.annotations.Nullable;

/** Turns a sample into pairs of growth series, one for each CoVaR that can be asked for. */
final class CovarQuestions {

  private static final LocalDate HINDSIGHT = LocalDate.MAX.minusDays(1);

  private final Sample sample;
  private final Periods periods;
  private final List<PriceHistory> named;
  private final AssetGrowth.Limits limits;
  private final Map<String, Members> systems = new TreeMap<>();

  /**
   * One series given another.
   *
   * @param bank the bank that the result is filed under
   */
  record Question(@Nullable Bank bank, Side target, Side given, StateVariables state) {}

  /** The growth of a bank or a system. */
  record Side(String name, double[] rates) {}

  /** A bank's growth; {@code priced} marks the periods that have all the inputs. */
  record Bank(String symbol, AssetGrowth growth, boolean[] priced, boolean illiquid) {
    Side side() {
      return new Side(symbol, growth.rates());
    }

    int leftOut(Periods.Span span) {
      return (int)
          IntStream.range(span.from(), span.to())
              .filter(t -> priced[t] && Double.isNaN(growth.rates()[t]))
              .count();
    }
  }

  private record Members(
      String name, Map<String, Bank> banks, SystemGrowth sums, StateVariables state) {
    Side whole() {
      return new Side(name, sums.rates());
    }
  }

  CovarQuestions(Sample sample, CovarEstimate.Request request) {
    String givenSystem = request.givenSystem();
    LocalDate crisisFrom = request.crisisFrom();
    this.sample = sample;
    limits = request.keepOutliers() ? AssetGrowth.Limits.NONE : AssetGrowth.Limits.USUAL;
    named = sample.banks();
    Map<String, List<PriceHistory>> members = new TreeMap<>();
    named.forEach(bank -> members.computeIfAbsent(bank.system(), this::membersOf));
    if (givenSystem != null && members.computeIfAbsent(givenSystem, this::membersOf).isEmpty()) {
      throw new BadInputException(
          "the dataset has no banks in a system "
              + Text.quoted(givenSystem)
              + "; its systems are "
              + String.join(", ", sample.book().systems()));
    }
    periods =
        new Periods(
            sample, members.values().stream().flatMap(List::stream).toList(), request.daily());
    int crisis = crisisFrom == null ? periods.size() : periods.firstFrom(crisisFrom);
    members.forEach((name, banks) -> systems.put(name, members(name, banks, crisis)));
  }

  /** Two or more named banks are the system; a single one is set against all the others. */
  private List<PriceHistory> membersOf(String system) {
    List<PriceHistory> own = named.stream().filter(bank -> bank.system().equals(system)).toList();
    if (own.size() > 1) {
      return own;
    }
    Map<String, PriceHistory> all = new TreeMap<>();
    Stream.concat(own.stream(), sample.banksOf(system).stream())
        .forEach(bank -> all.put(bank.symbol(), bank));
    return List.copyOf(all.values());
  }

  private Members members(String system, List<PriceHistory> histories, int crisis) {
    Map<String, Bank> banks = new TreeMap<>();
    histories.forEach(history -> banks.put(history.symbol(), bank(history.symbol())));
    SystemGrowth.Builder sums = new SystemGrowth.Builder(periods.size());
    banks.values().forEach(bank -> sums.add(bank.growth()));
    double[] volatility =
        IntStream.range(0, periods.size())
            .mapToDouble(t -> volatility(system, periods.end(t)))
            .toArray();
    double[] index =
        sample
            .index(system)
            .map(it -> periods.returns(it.symbol()))
            .orElse(StateVariables.unknown(periods.size()).equity());
    return new Members(system, banks, sums.build(), new StateVariables(volatility, index, crisis));
  }

  private Bank bank(String symbol) {
    double[] days = periods.atLastClose(symbol, close -> (double) close.date().toEpochDay());
    double[] caps = periods.marketCaps(symbol);
    boolean illiquid = Illiquidity.throughout(sample.history(symbol).returns());
    if (illiquid) {
      Arrays.fill(caps, Double.NaN);
    }
    BookValues reports = BookReports.knownOn(sample.book(), symbol, HINDSIGHT);
    boolean[] priced = new boolean[caps.length];
    for (int t = 1; t < caps.length; t++) {
      priced[t] = reports.days().length > 0 && caps[t - 1] > 0 && caps[t] > 0;
    }
    return new Bank(symbol, AssetGrowth.of(days, caps, reports, limits), priced, illiquid);
  }

  private double volatility(String system, LocalDate day) {
    return sample.book().volatilityIndex(system, day).orElse(Double.NaN);
  }

  Periods periods() {
    return periods;
  }

  /** The rest of each bank's system given the bank, or the reverse. */
  List<Question> againstSystem(boolean systemGivenBank) {
    List<Question> questions = new ArrayList<>();
    for (PriceHistory history : named) {
      Members system = system(history.system());
      Bank bank = bank(history);
      Side others =
          new Side("system_without_" + bank.symbol(), system.sums().ratesWithout(bank.growth()));
      questions.add(
          systemGivenBank
              ? new Question(bank, others, bank.side(), system.state())
              : new Question(bank, bank.side(), others, system.state()));
    }
    return questions;
  }

  /** Each bank given each other bank. */
  List<Question> matrix() {
    if (named.size() < 2 || named.size() > CovarEstimate.MAX_MATRIX_BANKS) {
      throw new BadInputException(
          "--matrix takes 2 to "
              + CovarEstimate.MAX_MATRIX_BANKS
              + " banks, not "
              + named.size()
              + "; name them with --banks");
    }
    List<Question> questions = new ArrayList<>();
    for (PriceHistory target : named) {
      for (PriceHistory given : named) {
        if (!target.symbol().equals(given.symbol())) {
          questions.add(
              new Question(
                  bank(target),
                  bank(target).side(),
                  bank(given).side(),
                  system(target.system()).state()));
        }
      }
    }
    return questions;
  }

  /** Each other system given this one and given its banks, then its own banks given this one. */
  List<Question> crossSystem(String givenSystem) {
    Members abroad = system(givenSystem);
    if (systems.size() < 2) {
      throw new BadInputException(
          "--given-system needs banks of another system than " + Text.quoted(givenSystem));
    }
    List<Question> questions = new ArrayList<>();
    for (Members home : systems.values()) {
      if (!home.name().equals(givenSystem)) {
        Side whole = home.whole();
        Side wholeAbroad = abroad.whole();
        questions.add(new Question(null, whole, wholeAbroad, home.state()));
        abroad
            .banks()
            .values()
            .forEach(bank -> questions.add(new Question(bank, whole, bank.side(), home.state())));
        home.banks()
            .values()
            .forEach(
                bank -> questions.add(new Question(bank, bank.side(), wholeAbroad, home.state())));
      }
    }
    return questions;
  }

  private Members system(String name) {
    return Objects.requireNonNull(systems.get(name));
  }

  private Bank bank(PriceHistory history) {
    return Objects.requireNonNull(system(history.system()).banks().get(history.symbol()));
  }
}
