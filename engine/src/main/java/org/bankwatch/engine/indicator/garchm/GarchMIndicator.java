package org.bankwatch.engine.indicator.garchm;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.bankwatch.engine.Model;
import org.bankwatch.engine.calendar.Schedule;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.Draft;
import org.bankwatch.engine.indicator.JointReturns;
import org.bankwatch.engine.indicator.MemberDay;
import org.bankwatch.engine.indicator.Prepared;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemIndicator;
import org.bankwatch.engine.refit.Fits;
import org.bankwatch.engine.refit.RefitSchedule;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.Reading;
import org.bankwatch.risk.garchm.ExcessReturn;
import org.bankwatch.risk.garchm.GarchM;
import org.jspecify.annotations.Nullable;

/** Runs each member's bivariate recursion, and refits it each month. */
public final class GarchMIndicator extends SystemIndicator {
  private static final Slot<FittedGarchM> MODEL = Slot.of("garch-m", FittedGarchM.class);
  private static final Field[] DISTANCE = {Field.GARCH_M_DD, Field.GARCH_M_PD};

  private final Prepared<Refit> refits = new Prepared<>();

  private record Refit(FittedGarchM model, List<Model> failures) {}

  /** With an index, its tail takes the place of plain GARCH's. */
  public GarchMIndicator(SystemContext context) {
    super(
        context,
        Declaration.gives(Field.GARCH_M_DD, Field.GARCH_M_PD, Field.BETA, Field.EVT_PD)
            .reads(Field.RETURN, Field.DD, Field.GARCH_VARIANCE, Field.EVT_PD)
            .keeps(MODEL));
  }

  /** The bank's next variance does not depend on the index's return of the same day. */
  @Override
  public void live(MemberDay day, Draft draft) {
    String index = index();
    if (index == null) {
      draft.figures.absent(Absence.NO_INDEX, DISTANCE);
      return;
    }
    FittedGarchM model = stored(day.reading(), index);
    if (day.timing() == MemberDay.Timing.EARLY) {
      model = model.with(null);
    } else if (day.since() != null && draft.figures.has(Field.RETURN)) {
      model = model.after(ExcessReturn.of(draft.figures.value(Field.RETURN), rate(day.since())), 0);
    }
    addDistance(draft, model);
  }

  /** A fit that succeeds owes nothing to the day's step of the recursion. Others are made again. */
  @Override
  public void prepare(List<Reading> closes) {
    refits.clear();
    String index = index();
    if (index == null) {
      return;
    }
    for (Reading reading : closes) {
      FittedGarchM model = stored(reading, index);
      long month = monthServed(reading);
      if (month > model.month()) {
        sample(reading, index)
            .filter(JointReturns::includesLastDay)
            .ifPresent(
                sample -> refits.begin(reading, () -> refit(model, sample, reading.date(), month)));
      }
    }
  }

  @Override
  public void close(MemberDay day, Draft draft) {
    String index = index();
    if (index == null) {
      draft.figures.absent(Absence.NO_INDEX, DISTANCE).absent(Absence.NO_INDEX, Field.BETA);
      return;
    }
    Reading reading = day.reading();
    JointReturns latest = excess(reading, index, 1);
    FittedGarchM model = stored(day.reading(), index);
    if (!latest.includesLastDay()) {
      model = model.with(null);
    } else if (model.parameters() != null
        && (model.recursion() == null || context.market().wasIndexAmended(day))) {
      model = model.with(null).refiltered(excess(reading, index, RefitSchedule.MOST_RETURNS));
    } else if (day.since() != null && draft.figures.has(Field.RETURN)) {
      model = model.after(latest.bank()[0], latest.index()[0]);
    }
    addDistance(draft, model);
    if (!draft.figures.has(Field.GARCH_M_DD)
        || model.parameters() == null
        || model.recursion() == null) {
      draft.figures.absentLike(Field.GARCH_M_DD, Field.BETA);
    } else if (context.reference().isExpected(index, reading.date())
        && context.market().indexReturn(reading.date()).isEmpty()) {
      // Beta rests on the index's variance, which has missed today's return.
      draft.figures.absent(Absence.NO_INDEX, Field.BETA);
    } else {
      draft.figures.put(Field.BETA, model.parameters().beta(model.recursion().next()));
    }
    model = latest.includesLastDay() ? refitIfDue(day, index, model) : model;
    context.store().put(MODEL, context.id(reading.symbol()), model);
  }

  private @Nullable String index() {
    return context.reference().index(context.system()).map(Instrument::symbol).orElse(null);
  }

  private FittedGarchM stored(Reading reading, String index) {
    String id = context.id(reading.symbol());
    FittedGarchM model = context.store().getOr(MODEL, id, FittedGarchM.NONE);
    if (model.index() == null && model.fit() != null) {
      // Release 0.2 did not store the index, and took the first by symbol.
      Stream<Instrument> indexes =
          context.reference().members(context.system()).stream()
              .filter(it -> it.kind() == Kind.INDEX);
      model = model.against(indexes.findFirst().map(Instrument::symbol).orElse(index));
    }
    return model.against(index);
  }

  private FittedGarchM refitIfDue(MemberDay day, String index, FittedGarchM model) {
    Reading reading = day.reading();
    long month = monthServed(reading);
    if (month <= model.month() && !model.hasRunAway()) {
      return model;
    }
    Optional<Refit> done =
        refits
            .take(reading)
            .filter(
                it ->
                    day.timing() == MemberDay.Timing.ON_TIME
                        && it.failures().isEmpty()
                        && index.equals(it.model().index()))
            .or(() -> sample(reading, index).map(it -> refit(model, it, reading.date(), month)));
    done.ifPresent(it -> it.failures().forEach(context.outputs()::fitFailed));
    return done.map(Refit::model).orElse(model);
  }

  private static Refit refit(FittedGarchM model, JointReturns sample, LocalDate day, long month) {
    List<Model> failures = new ArrayList<>();
    return new Refit(model.refitted(sample, day, month, failures::add), failures);
  }

  /** Empty with too few returns. */
  private Optional<JointReturns> sample(Reading reading, String index) {
    if (context.market().countReturns(reading.symbol()) < RefitSchedule.FEWEST_RETURNS) {
      return Optional.empty();
    }
    return Optional.of(excess(reading, index, RefitSchedule.MOST_RETURNS))
        .filter(it -> it.size() >= RefitSchedule.FEWEST_RETURNS);
  }

  private long monthServed(Reading reading) {
    Schedule schedule = context.reference().schedule(reading.symbol()).orElseThrow();
    return RefitSchedule.monthServed(schedule, reading.date());
  }

  private JointReturns excess(Reading reading, String index, int count) {
    return context
        .market()
        .joint(reading.symbol(), index, count)
        .excess(context.reference(), context.system());
  }

  private double rate(LocalDate day) {
    return context.reference().rateOrZero(context.system(), day);
  }

  private static void addDistance(Draft draft, FittedGarchM model) {
    Figures.Builder figures = draft.figures;
    Optional<Absence> distrust = draft.distrust();
    if (distrust.isPresent()) {
      figures.absent(distrust.get(), DISTANCE);
    } else if (model.hasRunAway()) {
      figures.absent(Absence.NO_SOLUTION, DISTANCE);
    } else if (model.recursion() != null) {
      double distance = GarchM.distanceToDefault(model.recursion().recent());
      draft.putDistance(Field.GARCH_M_DD, Field.GARCH_M_PD, distance);
    } else if (model.parameters() != null || (model.fit() == null && figures.has(Field.DD))) {
      // The bank has history enough, so it is the index's that is missing.
      figures.absent(Absence.NO_INDEX, DISTANCE);
    } else {
      figures.absent(Fits.whyUnfitted(model.fit()), DISTANCE);
    }
    model.tail().addTo(figures, Field.GARCH_M_DD);
    draft.fits = new Reading.Fits(draft.fits.garch(), model.fit(), model.tail().fit());
  }
}
