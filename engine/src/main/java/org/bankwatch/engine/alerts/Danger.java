package org.bankwatch.engine.alerts;

import org.bankwatch.messages.Field;
import org.bankwatch.messages.Named;

/** Which end of a figure's scale is the dangerous one. */
public enum Danger implements Named {
  LOW,
  HIGH;

  public static Danger of(Field field) {
    return switch (field) {
      case PRICE, RETURN, DD_MOVE, PRICE_TO_HIGH, UNEXPLAINED_JUMP -> LOW;
      case MARKET_CAP, EQUITY_RATIO, REAL_CAPITAL, PEER_GAP, COVAR, DELTA_COVAR -> LOW;
      default -> field.unit() == Field.Unit.DISTANCE ? LOW : HIGH;
    };
  }
}
