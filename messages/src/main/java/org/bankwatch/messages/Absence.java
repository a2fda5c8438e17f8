package org.bankwatch.messages;

/** Why a figure is absent. Stored state refers to a reason by position: only append. */
public enum Absence implements Named {
  WARMING_UP("There is not enough history yet"),
  ILLIQUID("The price or the bond moves too rarely to be measured"),
  SUSPECT_PRICE("The price jumped as if its unit had changed"),
  FIT_FAILED("The model could not be fitted"),
  NO_SOLUTION("The equations have no finite solution for these inputs"),
  NO_MARKET_CAP("No market cap is known"),
  NO_BALANCE_SHEET("No balance sheet is known"),
  NO_RATE("The system has no rate, so zero is used"),
  NO_INDEX("The system has no index, or the index has no price yet"),
  NO_OPTION_QUOTES("There are no recent, usable option quotes"),
  NO_CDS("There is no recent CDS spread"),
  NO_SUB_DEBT("No trade in subordinated debt is known"),
  NO_RATING("There is no rating, or no PD for it"),
  NO_PD_TABLE("The system has no DD-to-PD table"),
  NO_PEERS("There are no other banks to compare with"),
  NO_VOLATILITY_INDEX("The system has no volatility index"),
  NEGATIVE_EQUITY("Book equity is negative, or under 1% of assets"),
  ARRIVED_LATE("The close came after its system had finished the day"),
  NOT_APPLICABLE("The figure does not apply here"),
  UNKNOWN("A reason that this version does not know"),
  TOO_FEW_MEMBERS("Fewer than three banks have a close that day and nearly a year of them"),
  NOT_IN_MATRIX("The bank is not a member, is not among the 50 largest, or has a constant price");

  private final String description;

  Absence(String description) {
    this.description = description;
  }

  public String description() {
    return description;
  }
}
