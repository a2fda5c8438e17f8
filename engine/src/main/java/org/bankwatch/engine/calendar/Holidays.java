package org.bankwatch.engine.calendar;

import static java.time.DayOfWeek.FRIDAY;
import static java.time.DayOfWeek.MONDAY;
import static org.bankwatch.engine.calendar.DayRule.days;
import static org.bankwatch.engine.calendar.TradingDays.strata;
import static org.bankwatch.engine.calendar.TradingDays.weekdays;

/** The exchanges' holidays and half days. Easter+39 is Ascension, and Easter+50 Whit Monday. */
final class Holidays {
  private static final TradingDays CONTINENTAL =
      weekdays().shut("01-01 easter-2 easter+1 12-25 12-26");
  private static final TradingDays COMMONWEALTH =
      weekdays()
          .shut(days("01-01").orMondayAfter())
          .shut("easter-2")
          .shut(days("12-25 12-26").orTwoDaysAfter());
  private static final DayRule EVES = days("12-24 12-31");
  private static final DayRule MIDSUMMER_EVE = days("06-19").next(FRIDAY);
  private static final DayRule LAST_DAY_OF_YEAR = days("12-30").orFridayBefore();

  static final TradingDays NEW_YORK =
      strata("NYSE")
          .shut("2012-10-29 2025-01-09")
          .half(days("07-03").except(2002))
          .half(days("11-23").next(FRIDAY))
          .half(days("12-24 2002-07-05 2003-12-26"));

  static final TradingDays LONDON = strata("GBLO").half(EVES.orFridayBefore());

  static final TradingDays TOKYO = strata("JPTO").shut("2020-10-01");

  static final TradingDays EURONEXT = strata("EUTA").half(EVES);

  static final TradingDays FRANKFURT =
      strata("EUTA")
          .shut(EVES)
          .shut("2007-05-28 2017-10-31")
          .shut(days("easter+50").from(2015).through(2021))
          .shut(days("10-03").from(2014).through(2021))
          .half(LAST_DAY_OF_YEAR.from(2010));

  static final TradingDays ZURICH = strata("CHZU").shut(EVES);

  static final TradingDays STOCKHOLM =
      CONTINENTAL
          .shut(EVES.and(MIDSUMMER_EVE))
          .shut("01-06 05-01 easter+39")
          .shut(days("easter+50").through(2004))
          .shut(days("06-06").from(2005))
          .half(days("01-05 easter-3 04-30 easter+38"))
          .half(days("10-30").next(FRIDAY));

  static final TradingDays COPENHAGEN =
      CONTINENTAL
          .shut(EVES)
          .shut("easter-3 easter+39 easter+50 06-05")
          .shut(days("easter+26").through(2023))
          .shut(days("easter+40").from(2009));

  static final TradingDays OSLO =
      CONTINENTAL
          .shut(EVES)
          .shut("easter-3 05-01 05-17 easter+39 easter+50")
          .half(days("easter-4").from(2011));

  static final TradingDays HELSINKI =
      CONTINENTAL.shut(EVES.and(MIDSUMMER_EVE)).shut("01-06 05-01 easter+39 12-06");

  static final TradingDays MILAN = CONTINENTAL.shut(EVES).shut("05-01 08-15");

  static final TradingDays MADRID =
      CONTINENTAL
          .shut("05-01 2004-08-16")
          .shut(days("01-06").through(2006))
          .shut(days("08-15 10-12 11-01 12-06 12-08").through(2004))
          .shut(EVES.through(2010))
          .shut(EVES.from(2021).through(2021))
          .half(EVES);

  static final TradingDays VIENNA =
      CONTINENTAL
          .shut(EVES)
          .shut("05-01 10-26")
          .shut(days("01-06").through(2019))
          .shut(days("easter+39 easter+60 08-15 11-01 12-08").through(2018))
          .shut(days("easter+50").through(2022))
          .shut(days("12-31").orFridayBefore().through(2015))
          .half(LAST_DAY_OF_YEAR.from(2017));

  static final TradingDays DUBLIN =
      COMMONWEALTH
          .shut("easter+1 2003-12-24 2004-12-24 2018-03-02")
          .shut(days("05-01").through(2009).except(2003, 2007))
          .shut(days("05-01").from(2019))
          .shut(days("05-01").next(MONDAY).except(2019, 2020))
          .shut(days("06-01").next(MONDAY).through(2018))
          .half(EVES.orFridayBefore().from(2010))
          .half(days("2018-03-01"));

  static final TradingDays WARSAW =
      CONTINENTAL
          .shut("05-01 05-03 easter+60 08-15 11-01 11-11")
          .shut("2005-04-08 2007-12-31 2008-05-02 2009-01-02 2013-04-16 2018-01-02 2018-11-12")
          .shut(days("12-24").except(2004))
          .shut(days("01-06 12-31").from(2011));

  static final TradingDays TORONTO =
      COMMONWEALTH
          .shut(days("02-15").next(MONDAY).from(2008))
          .shut(days("05-18 08-01 09-01 10-08").next(MONDAY))
          .shut(days("07-01").orMondayAfter())
          .shut("2001-09-11 2001-09-12")
          .half(days("12-24").from(2010));

  static final TradingDays SYDNEY =
      COMMONWEALTH
          .shut("easter+1 04-25 2010-04-26 2011-04-26 2022-09-22")
          .shut(days("01-26").orMondayAfter())
          .shut(days("06-08").next(MONDAY))
          .half(EVES.orFridayBefore().from(2010).except(2022));

  private Holidays() {}
}
