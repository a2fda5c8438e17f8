package org.bankwatch.engine.indicator.aggregate;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.bankwatch.engine.indicator.CrossSection;
import org.bankwatch.engine.indicator.Declaration;
import org.bankwatch.engine.indicator.SystemContext;
import org.bankwatch.engine.indicator.SystemDraft;
import org.bankwatch.engine.indicator.SystemIndicator;
import org.bankwatch.messages.Kind;
import org.bankwatch.messages.SystemicReading;
import org.bankwatch.messages.SystemicReading.Scope;

/** Sorts each day's members into the system, its groups and its industries. */
public final class AggregateIndicator extends SystemIndicator {
  private static final String NO_INDUSTRY = "unclassified";

  public AggregateIndicator(SystemContext context) {
    super(context, Declaration.gives());
  }

  @Override
  public void endDay(SystemDraft draft) {
    CrossSection day = draft.section;
    List<CrossSection.Member> banks = new ArrayList<>();
    Map<String, List<CrossSection.Member>> groups = new TreeMap<>();
    Map<String, List<CrossSection.Member>> industries = new TreeMap<>();
    for (CrossSection.Member member : day.members()) {
      String group = member.instrument().group();
      if (member.instrument().kind() == Kind.FIRM) {
        industries
            .computeIfAbsent(group == null ? NO_INDUSTRY : group, it -> new ArrayList<>())
            .add(member);
      } else {
        banks.add(member);
        if (group != null) {
          groups.computeIfAbsent(group, it -> new ArrayList<>()).add(member);
        }
      }
    }
    if (!banks.isEmpty()) {
      SystemicReading.Aggregate means =
          new Means(Scope.SYSTEM, banks).aggregate(context.system(), day.day(), null);
      context.outputs().publish(means.with(draft.figures.build(), draft.spillovers));
    }
    groups.forEach((name, its) -> publish(new Means(Scope.GROUP, its), day, name));
    industries.forEach((name, its) -> publish(new Means(Scope.INDUSTRY, its), day, name));
  }

  private void publish(Means means, CrossSection day, String name) {
    context.outputs().publish(means.aggregate(context.system(), day.day(), name));
  }
}
