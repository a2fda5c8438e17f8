package org.bankwatch.engine.prices;

import java.nio.ByteBuffer;
import java.time.Instant;
import java.time.LocalDate;
import org.bankwatch.engine.state.Codec;
import org.bankwatch.engine.state.Slot;
import org.jspecify.annotations.Nullable;

/**
 * An open trading day. It is all that an ordinary tick reads or writes.
 *
 * @param closesAt the last moment of regular hours
 * @param last the last accepted trade or, before there is one, the previous close
 * @param traded whether {@code last} is of this day
 * @param holding whether a {@link HeldTrade} waits for the next one
 * @param replayed whether the last trade came from a replay, which ends its days itself
 * @param touchedAt when the last trade arrived, in epoch milliseconds
 */
record Session(
    LocalDate day,
    Instant closesAt,
    Trade last,
    boolean traded,
    boolean holding,
    boolean replayed,
    long touchedAt,
    Shown shown) {

  static final Slot<Session> SLOT = new Slot<>("session", Session.class, new Packed());

  /**
   * A price at a time.
   *
   * @param marketCap at this price, if a tick of this day gave one
   */
  record Trade(Instant time, double price, @Nullable Double marketCap) {
    Trade next(Instant newTime, double newPrice, @Nullable Double newCap) {
      if (newCap != null || marketCap == null) {
        return new Trade(newTime, newPrice, newCap);
      }
      return new Trade(newTime, newPrice, marketCap * (newPrice / price));
    }

    Quote on(LocalDate day) {
      return new Quote(day, time, price, marketCap, false);
    }
  }

  /**
   * What the system stage has seen of this day.
   *
   * @param tradeMillis the trade time of the last published reading
   * @param wallMillis the wall clock then
   * @param low the lowest price that the alert rules have seen; {@code high} likewise
   * @param outdated whether there has been a trade since the last published reading
   */
  record Shown(long tradeMillis, long wallMillis, double low, double high, boolean outdated) {}

  Session endingAt(Instant time) {
    return new Session(day, time, last, traded, holding, replayed, touchedAt, shown);
  }

  Session with(Shown newShown) {
    return new Session(day, closesAt, last, traded, holding, replayed, touchedAt, newShown);
  }

  /** Fixed positions, as every tick writes one. */
  private static final class Packed implements Codec<Session> {
    private static final byte VERSION = 1;
    private static final int SIZE = 89;

    @Override
    public int version() {
      return VERSION;
    }

    @Override
    public byte[] encode(Session session) {
      Trade last = session.last();
      Shown shown = session.shown();
      ByteBuffer bytes = ByteBuffer.allocate(SIZE);
      bytes.put(VERSION).putInt((int) session.day().toEpochDay());
      put(bytes, session.closesAt());
      put(bytes, last.time());
      bytes.putDouble(last.price()).putDouble(last.marketCap() == null ? 0 : last.marketCap());
      bytes
          .put(flag(session.traded()))
          .put(flag(session.holding()))
          .put(flag(session.replayed()))
          .putLong(session.touchedAt());
      bytes.putLong(shown.tradeMillis()).putLong(shown.wallMillis());
      bytes.putDouble(shown.low()).putDouble(shown.high()).put(flag(shown.outdated()));
      return bytes.array();
    }

    @Override
    public Session decode(byte[] stored) {
      Codec.requireVersion(stored, VERSION);
      ByteBuffer bytes = ByteBuffer.wrap(stored, 1, stored.length - 1);
      LocalDate day = LocalDate.ofEpochDay(bytes.getInt());
      Instant closesAt = Instant.ofEpochSecond(bytes.getLong(), bytes.getInt());
      Instant time = Instant.ofEpochSecond(bytes.getLong(), bytes.getInt());
      double price = bytes.getDouble();
      double cap = bytes.getDouble();
      boolean traded = bytes.get() != 0;
      boolean holding = bytes.get() != 0;
      boolean replayed = bytes.get() != 0;
      long touchedAt = bytes.getLong();
      Shown shown =
          new Shown(
              bytes.getLong(),
              bytes.getLong(),
              bytes.getDouble(),
              bytes.getDouble(),
              bytes.get() != 0);
      Trade last = new Trade(time, price, cap == 0 ? null : cap);
      return new Session(day, closesAt, last, traded, holding, replayed, touchedAt, shown);
    }

    private static void put(ByteBuffer bytes, Instant time) {
      bytes.putLong(time.getEpochSecond()).putInt(time.getNano());
    }

    private static byte flag(boolean value) {
      return (byte) (value ? 1 : 0);
    }
  }
}
