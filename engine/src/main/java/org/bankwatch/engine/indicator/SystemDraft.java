package org.bankwatch.engine.indicator;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.bankwatch.messages.Absence;
import org.bankwatch.messages.Field;
import org.bankwatch.messages.Figures;
import org.bankwatch.messages.SystemicReading;
import org.jspecify.annotations.Nullable;

/** The figures of a whole system on their way down the list of indicators, at the end of a day. */
public final class SystemDraft {
  public final CrossSection section;
  public final ReturnWindow window;
  public final Figures.Builder figures = Figures.builder();
  public SystemicReading.@Nullable Spillovers spillovers;

  /** One of the window's members, with its reading of the day. */
  public record Bank(ReturnWindow.Member member, Figures figures) {}

  public SystemDraft(CrossSection section, ReturnWindow window) {
    this.section = section;
    this.window = window;
  }

  public LocalDate day() {
    return section.day();
  }

  /** The members that have a figure today. */
  public List<Bank> having(Field field) {
    return banks().filter(bank -> bank.figures().has(field)).toList();
  }

  /** The commonest reason why members lack a figure. */
  public Absence whyLacking(Field field) {
    return Absences.commonest(banks().flatMap(bank -> bank.figures().absence(field).stream()));
  }

  /** Makes all of an indicator's figures of the system absent. */
  public void withhold(Declaration indicator, Absence reason) {
    indicator.systemOutputs().forEach(field -> figures.absent(reason, field));
  }

  private Stream<Bank> banks() {
    Map<String, Figures> today = section.banks();
    return window.members().stream()
        .map(member -> new Bank(member, today.getOrDefault(member.symbol(), Figures.NONE)));
  }
}
