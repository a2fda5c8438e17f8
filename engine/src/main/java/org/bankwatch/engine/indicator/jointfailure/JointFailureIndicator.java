package org.bankwatch.engine.indicator.jointfailure;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.bankwatch.engine.indicator.ClosedWeeks;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.ReturnWindow;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemDraft;
import org.bankwatch.engine.indicator.SystemIndicator;
import org.bankwatch.engine.state.Slot;
import org.bankwatch.messages.Field;
import org.bankwatch.risk.comovement.JointFailure;
import org.bankwatch.risk.comovement.PrincipalComponents;

/** Joins the members' failure probabilities of the day by loadings that are renewed each week. */
public final class JointFailureIndicator extends SystemIndicator {
  private static final Slot<Loadings> LOADINGS = Slot.of("loadings", Loadings.class);

  /** Each member's loading on the common factor. */
  record Loadings(int week, Map<String, Double> bySymbol) {}

  public JointFailureIndicator(SystemContext context) {
    super(
        context,
        Declaration.gives(Field.EXPECTED_FAILURES, Field.JOINT_FAILURE_PD, Field.FAILURE_MEMBERS)
            .reads(Field.FAILURE_PD_1Y));
  }

  @Override
  public void measure(SystemDraft draft) {
    List<SystemDraft.Bank> banks = draft.having(Field.FAILURE_PD_1Y);
    if (banks.size() < ReturnWindow.FEWEST_MEMBERS) {
      draft.withhold(declared, draft.whyLacking(Field.FAILURE_PD_1Y));
      return;
    }
    Map<String, Double> known = loadings(draft.window).bySymbol();
    double[] pds =
        banks.stream().mapToDouble(it -> it.figures().value(Field.FAILURE_PD_1Y)).toArray();
    double[] loadings =
        banks.stream()
            .mapToDouble(it -> Objects.requireNonNull(known.get(it.member().symbol())))
            .toArray();
    draft
        .figures
        .put(Field.FAILURE_MEMBERS, banks.size())
        .put(Field.EXPECTED_FAILURES, Arrays.stream(pds).sum())
        .put(Field.JOINT_FAILURE_PD, JointFailure.twoOrMore(pds, loadings));
  }

  /** A member that joins in mid-week has them renewed at once. */
  private Loadings loadings(ReturnWindow window) {
    ClosedWeeks weeks = context.weeks().closed();
    int week = weeks == null ? Integer.MIN_VALUE : weeks.lastWeek();
    Loadings stored = context.store().get(LOADINGS, context.system());
    if (stored != null
        && stored.week() == week
        && window.members().stream().allMatch(it -> stored.bySymbol().containsKey(it.symbol()))) {
      return stored;
    }
    Loadings renewed = new Loadings(week, estimated(window));
    context.store().put(LOADINGS, context.system(), renewed);
    return renewed;
  }

  /** A price that never moves shares nothing with the others. */
  private static Map<String, Double> estimated(ReturnWindow window) {
    Map<String, Double> loadings = new TreeMap<>();
    Map<String, double[]> moving = new LinkedHashMap<>();
    for (ReturnWindow.Member member : window.members()) {
      loadings.put(member.symbol(), 0.0);
      member.logReturns().ifPresent(logs -> moving.put(member.symbol(), logs));
    }
    if (!moving.isEmpty()) {
      double[] found = PrincipalComponents.loadings(moving.values().toArray(double[][]::new));
      int row = 0;
      for (String symbol : moving.keySet()) {
        loadings.put(symbol, found[row++]);
      }
    }
    return loadings;
  }
}
