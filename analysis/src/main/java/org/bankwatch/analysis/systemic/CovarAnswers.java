package org.bankwatch.analysis.systemic;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.bankwatch.analysis.systemic.CovarQuestions.Bank;
import org.bankwatch.analysis.systemic.CovarQuestions.Question;
import org.bankwatch.analysis.systemic.Periods.Span;
import org.bankwatch.risk.covar.CovarFit;
import org.bankwatch.risk.covar.CovarModel;
import org.bankwatch.risk.covar.CovarSample;
import org.bankwatch.risk.fitting.FitException;
import org.bankwatch.risk.quantile.Interval;
import org.jspecify.annotations.Nullable;

/** Fits one model to pairs of series over a span of periods. */
public final class CovarAnswers {
  private static final double CONFIDENCE = 0.9;

  private final CovarModel model;
  private final double level;
  private final Periods periods;
  private final Span span;
  private final List<Skipped> skipped = new ArrayList<>();

  /** A bound is absent where the data do not set one. */
  public record Coefficient(
      String term,
      double estimate,
      @JsonProperty("lower_90") @Nullable Double lower,
      @JsonProperty("upper_90") @Nullable Double upper) {}

  public record Answer(
      @Nullable String symbol,
      String target,
      String given,
      int periods,
      int leftOut,
      double givenVar,
      double givenMedian,
      double covar,
      double deltaCovar,
      List<Coefficient> terms) {}

  public record Skipped(@Nullable String symbol, String target, String given, String reason) {
    @Override
    public String toString() {
      return target + " given " + given + ": " + reason;
    }
  }

  /** Everything asked for, over one span. */
  public record Results(
      LocalDate from,
      LocalDate to,
      List<Answer> banks,
      @Nullable List<Answer> matrix,
      @Nullable List<Answer> crossSystem,
      List<Skipped> skipped) {}

  CovarAnswers(CovarModel model, double level, Periods periods, Span span) {
    this.model = model;
    this.level = level;
    this.periods = periods;
    this.span = span;
  }

  Results results(List<Question> banks, List<Question> matrix, List<Question> crossSystem) {
    return new Results(
        periods.end(span.from()),
        periods.end(span.to() - 1),
        answer(banks),
        matrix.isEmpty() ? null : answer(matrix),
        crossSystem.isEmpty() ? null : answer(crossSystem),
        List.copyOf(skipped));
  }

  private List<Answer> answer(List<Question> questions) {
    List<Answer> answers = new ArrayList<>();
    for (Question question : questions) {
      try {
        answers.add(answer(question));
      } catch (FitException e) {
        skipped.add(
            new Skipped(
                symbol(question),
                question.target().name(),
                question.given().name(),
                String.valueOf(e.getMessage())));
      }
    }
    return answers;
  }

  private Answer answer(Question question) throws FitException {
    CovarSample whole =
        CovarSample.of(
            question.target().rates(),
            question.given().rates(),
            question.state(),
            level,
            span.from(),
            span.to());
    CovarSample sample = whole.completeFor(model);
    if (sample.size() < model.leastPeriods()) {
      throw new FitException(shortage(question, whole, sample));
    }
    CovarFit fit =
        sample
            .fit(model)
            .orElseThrow(() -> new FitException("a term never varies, or repeats another"));
    List<Interval> intervals = sample.intervals(fit, CONFIDENCE);
    return new Answer(
        symbol(question),
        question.target().name(),
        question.given().name(),
        sample.size(),
        question.bank() == null ? 0 : question.bank().leftOut(span),
        sample.valueAtRisk(),
        sample.median(),
        fit.value().covar(),
        fit.value().deltaCovar(),
        IntStream.range(0, intervals.size())
            .mapToObj(j -> coefficient(fit, j, intervals.get(j)))
            .toList());
  }

  private String shortage(Question question, CovarSample whole, CovarSample sample) {
    Bank bank = question.bank();
    if (bank != null && bank.illiquid()) {
      return bank.symbol() + " is illiquid: its price hardly ever moves";
    }
    if (bank != null && IntStream.range(span.from(), span.to()).noneMatch(t -> bank.priced()[t])) {
      return bank.symbol() + " has no " + periods.unit() + " with a market_cap and a balance sheet";
    }
    int leftOut = bank == null ? 0 : bank.leftOut(span);
    if (whole.size() == 0 && leftOut == 0) {
      return "no other bank trades with a market_cap and book equity at the same time";
    }
    if (whole.size() > 0 && sample.size() == 0) {
      boolean hasVolatility = whole.completeFor(CovarModel.VOLATILITY).size() > 0;
      return "this variant needs " + (hasVolatility ? "an index" : "a volatility index");
    }
    return "needs "
        + model.leastPeriods()
        + " "
        + periods.unit()
        + " and has "
        + sample.size()
        + (leftOut > 0
            ? ", with "
                + leftOut
                + " of "
                + symbol(question)
                + "'s left out for too little equity or as outliers"
            : "");
  }

  private Coefficient coefficient(CovarFit fit, int term, Interval interval) {
    return new Coefficient(
        model.terms().get(term).name().toLowerCase(Locale.ROOT),
        fit.coefficients()[term],
        Double.isFinite(interval.lower()) ? interval.lower() : null,
        Double.isFinite(interval.upper()) ? interval.upper() : null);
  }

  private static @Nullable String symbol(Question question) {
    return question.bank() == null ? null : question.bank().symbol();
  }
}
