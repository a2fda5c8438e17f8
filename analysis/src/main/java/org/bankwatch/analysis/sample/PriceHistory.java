package org.bankwatch.analysis.sample;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.risk.volatility.Illiquidity;
import org.jspecify.annotations.Nullable;

/** One instrument's closes, oldest first. Return i runs from close i to close i + 1. */
public record PriceHistory(Instrument instrument, List<Close> closes) {
  /**
   * One trading day.
   *
   * @param price as quoted
   * @param adjusted for splits and dividends, so that its ratios are a holder's returns
   * @param marketCap the last one known, scaled by the price since
   */
  public record Close(LocalDate date, double price, double adjusted, @Nullable Double marketCap) {}

  public String symbol() {
    return instrument.symbol();
  }

  public String system() {
    return instrument.system();
  }

  public int size() {
    return closes.size();
  }

  public Close first() {
    return closes.get(0);
  }

  public Close last() {
    return closes.get(size() - 1);
  }

  public List<LocalDate> dates() {
    return closes.stream().map(Close::date).toList();
  }

  public double[] adjusted() {
    return closes.stream().mapToDouble(Close::adjusted).toArray();
  }

  /** Simple returns: one fewer than there are closes. */
  public double[] returns() {
    return Arrays.stream(growth()).map(growth -> growth - 1).toArray();
  }

  public double[] logReturns() {
    return Arrays.stream(growth()).map(Math::log).toArray();
  }

  private double[] growth() {
    double[] levels = adjusted();
    return IntStream.range(1, size()).mapToDouble(i -> levels[i] / levels[i - 1]).toArray();
  }

  /** The closes of a period, both ends included. */
  public PriceHistory between(LocalDate from, LocalDate to) {
    return new PriceHistory(
        instrument,
        closes.stream().filter(it -> !it.date().isBefore(from) && !it.date().isAfter(to)).toList());
  }

  /** The closes of the days on which another instrument has one too. */
  public PriceHistory onDaysOf(PriceHistory other) {
    Set<LocalDate> days = Set.copyOf(other.dates());
    return new PriceHistory(
        instrument, closes.stream().filter(it -> days.contains(it.date())).toList());
  }

  /** Up to {@code count} closes that end on {@code day}. */
  public PriceHistory window(int count, LocalDate day) {
    List<Close> known = between(LocalDate.MIN, day).closes();
    return new PriceHistory(
        instrument, known.subList(Math.max(0, known.size() - count), known.size()));
  }

  /** The position of each calendar year's last close. */
  public int[] yearEnds() {
    return ends(LocalDate::getYear);
  }

  /** The position of each month's last close. */
  public int[] monthEnds() {
    return ends(YearMonth::from);
  }

  /** Those of {@link #monthEnds} at which the monitor would not call the price illiquid. */
  public int[] activeMonthEnds() {
    double[] returns = returns();
    return Arrays.stream(monthEnds()).filter(close -> !Illiquidity.after(returns, close)).toArray();
  }

  /** Why there is no distance to default at the last close, if the price is illiquid there. */
  public Optional<String> whyIdle() {
    return Illiquidity.after(returns(), size() - 1)
        ? Optional.of("no DD: the price is illiquid, being unchanged on too many of the last days")
        : Optional.empty();
  }

  private int[] ends(Function<LocalDate, Object> period) {
    List<Object> periods = dates().stream().map(period).toList();
    return IntStream.range(0, size())
        .filter(i -> i == size() - 1 || !periods.get(i).equals(periods.get(i + 1)))
        .toArray();
  }
}
