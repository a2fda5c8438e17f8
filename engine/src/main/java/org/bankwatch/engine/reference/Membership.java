package org.bankwatch.engine.reference;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.bankwatch.messages.Fact.Instrument;
import org.bankwatch.messages.Kind;
import org.jspecify.annotations.Nullable;

/** One system's instruments. The sorted view is made on demand, as thousands may join at once. */
final class Membership {
  private final Map<String, Instrument> bySymbol = new TreeMap<>();

  /** The indexes, in the order in which they were first described. */
  private final Set<String> indexes = new LinkedHashSet<>();

  private volatile @Nullable View view;

  private record View(List<Instrument> all, Optional<Instrument> index) {}

  synchronized void put(Instrument instrument) {
    bySymbol.put(instrument.symbol(), instrument);
    if (instrument.kind() == Kind.INDEX) {
      indexes.add(instrument.symbol());
    } else {
      indexes.remove(instrument.symbol());
    }
    view = null;
  }

  synchronized void remove(String symbol) {
    bySymbol.remove(symbol);
    indexes.remove(symbol);
    view = null;
  }

  List<Instrument> all() {
    return view().all();
  }

  Optional<Instrument> index() {
    return view().index();
  }

  private View view() {
    View known = view;
    return known == null ? sorted() : known;
  }

  private synchronized View sorted() {
    if (view == null) {
      List<Instrument> all = List.copyOf(bySymbol.values());
      view = new View(all, indexes.stream().findFirst().map(bySymbol::get));
    }
    return view;
  }
}
