# A failure model for Bankwatch, written by `bankwatch calibrate`. Use it with --pd-model.
#
# The score is the sum of each input times its weight. A bank that has survived to the start
# of a period fails in it with probability 1 / (1 + exp(-intercept - slope * score)).
# Standard errors come from resampling whole systems and whole banks.
# docs/failure-probability.md defines the inputs.
format: 1
weights:
  drawdown: {value: 0.7886, standard_error: 0.577}
  year_loss: {value: 1.2541, standard_error: 0.472}
periods:
  to_day_30:
    intercept: {value: -11.1157, standard_error: 0.810}
    slope: {value: 1.2945, standard_error: 0.147}
  to_day_91:
    intercept: {value: -9.9800, standard_error: 0.845}
    slope: {value: 1.2351, standard_error: 0.107}
  to_day_365:
    intercept: {value: -6.9385, standard_error: 0.673}
    slope: {value: 0.9294, standard_error: 0.022}
# The built-in model's share in this one: 0 with enough events to stand alone.
shrinkage: 0.00
fitted_on:
  - {name: 'australia-2002-2024', from: 2002-01-02, to: 2024-05-31, banks: 13, events: 2}
  - {name: 'canada-1995-2024', from: 1995-01-12, to: 2024-02-16, banks: 6, events: 0}
  - {name: 'euro-area-2000-2017', from: 2000-01-03, to: 2017-06-30, banks: 40, events: 17}
  - {name: 'sweden-1994-2017', from: 1994-04-06, to: 2017-01-20, banks: 4, events: 0}
  - {name: 'sweden-2015-2025', from: 2015-12-09, to: 2025-12-09, banks: 4, events: 0}
  - {name: 'thailand-1992-2000', from: 1992-01-02, to: 2000-12-29, banks: 12, events: 5}
  - {name: 'uk-2000-2016', from: 2000-01-04, to: 2016-02-26, banks: 5, events: 2}
  - {name: 'us-sp500-2000-2020', from: 2000-01-03, to: 2020-12-31, banks: 71, events: 16}
  - {name: 'us-survivors-2000-2018', from: 2000-01-03, to: 2018-06-29, banks: 166, events: 1}
