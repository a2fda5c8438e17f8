package org.bankwatch.datasets.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Gathers notes. What recurs is counted and told once, with the first place. */
public final class Notes {
  private static final int NAMES_TO_LIST = 8;

  private final Map<Matter, Count> matters = new LinkedHashMap<>();

  private record Matter(Note.Topic topic, String what, String remedy) {}

  private static final class Count {
    private final String first;
    private long times;

    Count(String first) {
      this.first = first;
    }
  }

  public void add(Note.Topic topic, String text) {
    matters.putIfAbsent(new Matter(topic, text, ""), new Count(""));
  }

  public void count(Note.Topic topic, String what, Supplier<String> place, String remedy) {
    matters.computeIfAbsent(new Matter(topic, what, remedy), it -> new Count(place.get())).times++;
  }

  public List<Note> all() {
    List<Note> notes = new ArrayList<>();
    matters.forEach(
        (matter, count) -> {
          String where =
              count.times == 1 ? count.first : count.times + " times, first " + count.first;
          String text =
              count.times == 0
                  ? matter.what()
                  : matter.what() + " (" + where + "). " + matter.remedy();
          notes.add(new Note(matter.topic(), text.strip()));
        });
    return notes;
  }

  /** The first few, and how many more there are. */
  public static String some(Collection<?> names) {
    String first =
        names.stream().limit(NAMES_TO_LIST).map(String::valueOf).collect(Collectors.joining(", "));
    return names.size() > NAMES_TO_LIST
        ? first + " and " + (names.size() - NAMES_TO_LIST) + " more"
        : first;
  }

  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
