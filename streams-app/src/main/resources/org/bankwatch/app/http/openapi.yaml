openapi: 3.1.0
info:
  title: Bankwatch
  version: "1"
  description: >-
    What the monitor has published, read-only. Lists are flat arrays, or CSV with format=csv. A
    figure that could not be computed is null, and absent gives the reason. An answer that would
    have more than 20,000 rows is refused. An empty parameter counts as left out; an unknown or
    repeated one is refused.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security:
  - {}
  - token: []
paths:
  /api/v1/banks:
    get:
      operationId: listBanks
      summary: Every bank's latest reading, the riskiest first
      description: >-
        Ranked by alert level, failure_pd_1y and dd; banks that have ended come last. During the day a row
        is the live reading, with the last close's values in the fields that only a close has.
      parameters:
        - $ref: "#/components/parameters/system"
        - $ref: "#/components/parameters/symbol"
        - $ref: "#/components/parameters/fields"
        - name: trend
          in: query
          description: Adds dd (trend) and failure_pd_1y (failure_trend) at the last 63 closes.
          schema: {type: boolean, default: false}
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Bank"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/history:
    get:
      operationId: getHistory
      summary: One bank's daily readings, oldest first
      parameters:
        - name: symbol
          in: query
          required: true
          description: The bank's symbol.
          schema: {type: string}
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/fields"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/DailyReading"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/systems:
    get:
      operationId: listAggregates
      summary: The latest aggregates of systems, groups and industries
      parameters:
        - $ref: "#/components/parameters/system"
        - name: scope
          in: query
          description: Only aggregates of this kind.
          schema: {type: string, enum: [system, group, industry]}
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Aggregate"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/systems/history:
    get:
      operationId: getAggregateHistory
      summary: One aggregate by day, oldest first
      parameters:
        - name: system
          in: query
          required: true
          description: The system's name.
          schema: {type: string}
        - name: scope
          in: query
          description: Whom the aggregate covers.
          schema: {type: string, enum: [system, group, industry], default: system}
        - name: name
          in: query
          description: The group or industry; required for those scopes.
          schema: {type: string}
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Aggregate"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/spillovers:
    get:
      operationId: listSpillovers
      summary: The latest weekly table of who moves whom, a row for each bank in it
      parameters:
        - $ref: "#/components/parameters/system"
        - name: to
          in: query
          description: Gives the table that stood on this day. A date, or epoch milliseconds.
          schema: {type: string}
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Spillover"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/spillovers/pairs:
    get:
      operationId: listSpilloverPairs
      summary: That table with a row for each pair of banks, those that give most, net, first
      parameters:
        - {name: system, in: query, required: true, schema: {type: string}}
        - name: to
          in: query
          description: Gives the table that stood on this day. A date, or epoch milliseconds.
          schema: {type: string}
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/SpilloverPair"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/what-if:
    get:
      operationId: getWhatIf
      summary: One bank's figures and alerts if its price alone fell, and the prices that would page
      parameters:
        - name: symbol
          in: query
          required: true
          description: A bank that still trades.
          schema: {type: string}
        - name: falls
          in: query
          description: Up to 20 falls from the latest price, each a decimal from 0 to under 1.
          schema: {type: string, default: "0.1,0.25,0.5"}
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/WhatIf"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/covar:
    get:
      operationId: listCovar
      summary: The latest CoVaR estimates
      parameters:
        - $ref: "#/components/parameters/system"
        - $ref: "#/components/parameters/type"
        - $ref: "#/components/parameters/symbol"
        - $ref: "#/components/parameters/given_system"
        - $ref: "#/components/parameters/direction"
        - $ref: "#/components/parameters/variant"
        - $ref: "#/components/parameters/window"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Covar"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/covar/history:
    get:
      operationId: getCovarHistory
      summary: CoVaR estimates over time, oldest first
      description: >-
        Needs symbol, or given_system for type=cross_system.
      parameters:
        - name: system
          in: query
          required: true
          description: The system's name.
          schema: {type: string}
        - $ref: "#/components/parameters/type"
        - $ref: "#/components/parameters/symbol"
        - $ref: "#/components/parameters/given_system"
        - $ref: "#/components/parameters/direction"
        - $ref: "#/components/parameters/variant"
        - $ref: "#/components/parameters/window"
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Covar"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/alerts:
    get:
      operationId: listAlerts
      summary: Alerts, one row from raising to resolution
      description: >-
        Those that were on at any time in the range, the newest first. With state=active the most
        severe come first.
      parameters:
        - name: state
          in: query
          description: Whether the alert is still on.
          schema: {type: string, enum: [active, resolved, all], default: all}
        - $ref: "#/components/parameters/symbol"
        - $ref: "#/components/parameters/system"
        - name: scope
          in: query
          description: Alerts on single banks, or on whole systems.
          schema: {type: string, enum: [bank, system]}
        - name: severity
          in: query
          description: Only this severity.
          schema: {type: string, enum: [warning, critical]}
        - name: rule
          in: query
          description: Only this rule.
          schema: {type: string}
        - $ref: "#/components/parameters/from"
        - $ref: "#/components/parameters/to"
        - name: limit
          in: query
          description: The most rows to return. Without it the answer is whole or refused.
          schema: {type: integer, minimum: 1, maximum: 20000}
        - name: offset
          in: query
          description: Rows to skip.
          schema: {type: integer, minimum: 0, maximum: 100000, default: 0}
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Alert"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/notices:
    get:
      operationId: listNotices
      summary: Stopped feeds, halted banks and doubts about calendars
      parameters:
        - $ref: "#/components/parameters/system"
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Notice"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
        "404": {$ref: "#/components/responses/NotFound"}
        "503": {$ref: "#/components/responses/Unavailable"}
  /api/v1/fields:
    get:
      operationId: listFields
      summary: The figures of a reading, or of a whole system
      parameters:
        - name: scope
          in: query
          description: Whose figures.
          schema: {type: string, enum: [bank, system], default: bank}
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Field"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
  /api/v1/absences:
    get:
      operationId: listAbsences
      summary: The reasons why a figure can be absent
      parameters:
        - $ref: "#/components/parameters/format"
      responses:
        "200":
          description: The rows.
          content:
            application/json:
              schema: {type: array, items: {$ref: "#/components/schemas/Absence"}}
            text/csv: {}
        "400": {$ref: "#/components/responses/BadRequest"}
        "401": {$ref: "#/components/responses/Unauthorized"}
  /api/v1/status:
    get:
      operationId: getStatus
      summary: The instance's clock, problems and systems
      responses:
        "200":
          description: Also while the history is loading.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Status"}
        "401": {$ref: "#/components/responses/Unauthorized"}
  /api/v1/openapi.yaml:
    get:
      operationId: getOpenApi
      summary: This file
      responses:
        "200":
          description: OpenAPI 3.1.
          content:
            application/yaml: {}
        "401": {$ref: "#/components/responses/Unauthorized"}
  /metrics:
    get:
      operationId: getMetrics
      summary: Metrics for Prometheus
      responses:
        "200":
          description: Text format 0.0.4.
          content:
            text/plain: {}
        "401": {$ref: "#/components/responses/Unauthorized"}
  /health/live:
    get:
      operationId: getLiveness
      summary: Whether the instance can carry on without a restart
      security: []
      responses:
        "200":
          description: Healthy.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Health"}
        "503":
          description: Not healthy.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Health"}
  /health/ready:
    get:
      operationId: getReadiness
      summary: Whether the instance can be relied on now
      security: []
      responses:
        "200":
          description: Healthy.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Health"}
        "503":
          description: Not healthy.
          content:
            application/json:
              schema: {$ref: "#/components/schemas/Health"}
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed only if the monitor was given one.}
  parameters:
    system:
      name: system
      in: query
      description: Only this system.
      schema: {type: string}
    symbol:
      name: symbol
      in: query
      description: Only this bank.
      schema: {type: string}
    from:
      name: from
      in: query
      description: The first trading day, as 2008-09-15 or as epoch milliseconds, read in UTC.
      schema: {type: string}
    to:
      name: to
      in: query
      description: The last trading day, written like from.
      schema: {type: string}
    fields:
      name: fields
      in: query
      description: Figures separated by commas. Without it, all of them, with fits, notes and revision.
      schema: {type: string}
    format:
      name: format
      in: query
      description: CSV comes as a download with the same columns.
      schema: {type: string, enum: [json, csv], default: json}
    type:
      name: type
      in: query
      description: A bank and its system, bank by bank, or this system given another.
      schema: {type: string, enum: [covar, covar_matrix, cross_system], default: covar}
    given_system:
      name: given_system
      in: query
      description: The other system, for type=cross_system.
      schema: {type: string}
    direction:
      name: direction
      in: query
      description: Only this direction.
      schema: {$ref: "#/components/schemas/Direction"}
    variant:
      name: variant
      in: query
      description: Only this variant.
      schema: {$ref: "#/components/schemas/Variant"}
    window:
      name: window
      in: query
      description: Only this window.
      schema: {$ref: "#/components/schemas/Window"}
  responses:
    BadRequest:
      description: A parameter is wrong, or the answer would be too large.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    Unauthorized:
      description: The token is missing or wrong.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    NotFound:
      description: There is no such bank, system or group.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
    Unavailable:
      description: The instance has not yet read all that was published. Try again.
      content:
        application/json:
          schema: {$ref: "#/components/schemas/Error"}
  schemas:
    Level: {type: string, enum: [none, warning, critical]}
    Direction:
      type: string
      enum: [system_given_bank, bank_given_system, bank_given_bank, system_given_system]
    Variant: {type: string, enum: [plain, asymmetric, volatility, state]}
    Window: {type: string, enum: [all, rolling]}
    Notice:
      type: object
      properties:
        system: {type: string}
        kind: {enum: [stopped, maybe_holiday, bank_halted, trading_while_shut, calendar_unchecked]}
        subject: {type: string, description: "A system, a symbol or a calendar."}
        message: {type: string}
    Bank:
      type: object
      additionalProperties: {type: [number, "null"], description: A figure that /api/v1/fields lists.}
      properties:
        symbol: {type: string}
        name: {type: string}
        kind: {enum: [bank, firm, index]}
        system: {type: string}
        group: {type: [string, "null"]}
        currency: {type: [string, "null"]}
        freshness: {enum: [live, closed, extended_hours, stale, halted, delisted, historical, no_data]}
        halt:
          type: [object, "null"]
          description: A halt that began within a day and is in force.
          properties:
            since: {type: string, format: date-time}
            until: {type: [string, "null"], format: date-time}
            reason: {type: [string, "null"]}
            market_wide: {type: boolean}
        ended: {type: boolean, description: "Delisted, or replayed and over 30 days behind its system."}
        alert_level: {$ref: "#/components/schemas/Level"}
        alert_rules: {type: array, items: {type: string}}
        date: {type: [string, "null"], format: date}
        time: {type: [string, "null"], format: date-time}
        live: {type: [boolean, "null"]}
        extended_hours: {type: [boolean, "null"], description: "From a trade outside regular hours; date is the next session."}
        close_date: {type: [string, "null"], format: date, description: "The day of the latest close."}
        simulated: {type: boolean}
        status: {enum: [ok, warming_up, illiquid, suspect_price, null]}
        dd_basis: {type: [string, "null"], description: "The field that dd is taken from."}
        garch_fit: {enum: [converged, igarch, on_bound, failed, null]}
        garch_m_fit: {enum: [converged, igarch, on_bound, failed, null]}
        tail_fit: {enum: [converged, igarch, on_bound, failed, null]}
        garch_fitted_on: {type: [string, "null"], format: date}
        garch_m_fitted_on: {type: [string, "null"], format: date}
        tail_fitted_on: {type: [string, "null"], format: date}
        notes: {type: [array, "null"], items: {type: string}}
        revision: {type: [integer, "null"]}
        absent: {type: [object, "null"], additionalProperties: {type: string}, description: "The reason for each null figure."}
        trend: {type: array, items: {type: [number, "null"]}}
        failure_trend: {type: array, items: {type: [number, "null"]}}
    DailyReading:
      type: object
      additionalProperties: {type: [number, "null"], description: A figure that /api/v1/fields lists.}
      properties:
        date: {type: string, format: date}
        time: {type: string, format: date-time, description: "The closing time."}
        symbol: {type: string}
        system: {type: string}
        alert_level: {$ref: "#/components/schemas/Level"}
        simulated: {type: boolean}
        status: {enum: [ok, warming_up, illiquid, suspect_price, null]}
        dd_basis: {type: [string, "null"], description: "The field that dd is taken from."}
        garch_fit: {enum: [converged, igarch, on_bound, failed, null]}
        garch_m_fit: {enum: [converged, igarch, on_bound, failed, null]}
        tail_fit: {enum: [converged, igarch, on_bound, failed, null]}
        garch_fitted_on: {type: [string, "null"], format: date}
        garch_m_fitted_on: {type: [string, "null"], format: date}
        tail_fitted_on: {type: [string, "null"], format: date}
        notes: {type: [array, "null"], items: {type: string}}
        revision: {type: [integer, "null"]}
        absent: {type: [object, "null"], additionalProperties: {type: string}, description: "The reason for each null figure."}
    Aggregate:
      type: object
      description: It also has each figure of /api/v1/fields?scope=system, null for a group or an industry.
      additionalProperties: {type: [number, "null"]}
      properties:
        date: {type: string, format: date}
        time: {type: string, format: date-time, description: "Noon UTC of the date, for charts."}
        system: {type: string}
        scope: {enum: [system, group, industry]}
        name: {type: [string, "null"]}
        weighting: {enum: [assets, equal]}
        count: {type: integer, description: "Members with a recent reading."}
        covered: {type: integer, description: "Members that are in dd and pd."}
        warning: {type: integer}
        critical: {type: integer}
        dd: {type: [number, "null"]}
        median_dd: {type: [number, "null"]}
        pd: {type: [number, "null"]}
        kmv_cdd: {type: [number, "null"]}
        var_95: {type: [number, "null"]}
        cvar_95: {type: [number, "null"]}
        srisk: {type: [number, "null"], description: "A total, not a mean."}
        simulated: {type: boolean}
        absent: {type: object, additionalProperties: {type: string}}
    Spillover:
      type: object
      properties:
        date: {type: string, format: date, description: "The day on which the table was made."}
        week_end: {type: string, format: date, description: "The last day of the returns behind it."}
        system: {type: string}
        symbol: {type: string}
        spillover_to: {type: number}
        spillover_from: {type: number}
        net: {type: number, description: "To less from."}
        shares:
          type: object
          description: The share of this bank's variance that is owed to each bank, itself included.
          additionalProperties: {type: number}
        simulated: {type: boolean}
    SpilloverPair:
      type: object
      properties:
        week_end: {type: string, format: date}
        symbol: {type: string}
        source: {type: string}
        share: {type: [number, "null"], description: "Of symbol's variance, owed to source. Null where they are one bank."}
        simulated: {type: boolean}
    WhatIf:
      type: object
      properties:
        symbol: {type: string}
        scenario:
          enum: [now, fall, pages_at_close, pages_at_once]
          description: >-
            The latest reading; a fall that was asked for; the least fall that brings on one more
            critical alert if the day closes there; and the least that does so with the trade.
        date: {type: string, format: date}
        fall: {type: number}
        price: {type: [number, "null"]}
        dd: {type: [number, "null"]}
        pd: {type: [number, "null"]}
        failure_pd_1m: {type: [number, "null"]}
        failure_pd_3m: {type: [number, "null"]}
        failure_pd_1y: {type: [number, "null"]}
        srisk: {type: [number, "null"]}
        alert_level: {enum: [none, warning, critical], description: "Of the alerts that are on or would come on."}
        alerts_at_once: {type: array, items: {type: string}, description: "The rules that the trade would raise."}
        alerts_at_close: {type: array, items: {type: string}, description: "Those that a close at this price would add."}
        critical_alerts: {type: array, items: {type: string}, description: "The critical ones among both."}
        simulated: {type: boolean}
        notes: {type: array, items: {type: string}, description: "Caveats, the same in every row."}
        absent: {type: object, additionalProperties: {type: string}}
    Covar:
      type: object
      properties:
        date: {type: string, format: date}
        time: {type: string, format: date-time, description: "Noon UTC of the date, for charts."}
        system: {type: string}
        type: {enum: [covar, covar_matrix, cross_system]}
        symbol: {type: [string, "null"]}
        given_system: {type: [string, "null"]}
        given: {type: [string, "null"], description: "The bank in distress, in a matrix or across systems."}
        direction: {$ref: "#/components/schemas/Direction"}
        variant: {$ref: "#/components/schemas/Variant"}
        window: {$ref: "#/components/schemas/Window"}
        week_end: {type: string, format: date}
        weeks: {type: integer}
        weeks_left_out: {type: [integer, "null"]}
        covar: {type: [number, "null"], description: "A weekly growth rate; negative is a loss."}
        delta_covar: {type: [number, "null"]}
        simulated: {type: boolean}
        absent: {type: [string, "null"]}
    Alert:
      type: object
      properties:
        id: {type: string}
        state: {enum: [active, resolved]}
        severity: {$ref: "#/components/schemas/Level"}
        rule: {type: string}
        system: {type: string}
        symbol: {type: [string, "null"], description: "Null in an alert on a whole system."}
        name: {type: [string, "null"]}
        raised_on: {type: string, format: date}
        raised_at: {type: [string, "null"], format: date-time}
        resolved_on: {type: [string, "null"], format: date}
        resolved_at: {type: [string, "null"], format: date-time}
        live: {type: boolean, description: "Raised by a price during the day."}
        extended_hours: {type: boolean, description: "Raised by trades outside regular hours."}
        field: {type: string}
        value: {type: [number, "null"], description: "When it was raised."}
        threshold: {type: number}
        cause: {enum: [price, volatility, leverage, null]}
        message: {type: string}
        resolution: {type: [string, "null"]}
        simulated: {type: boolean}
    Field:
      type: object
      properties:
        name: {type: string}
        unit: {enum: [distance, probability, decimal, basis_points, money, number]}
        live: {type: boolean, description: "Whether live readings carry it."}
        description: {type: string}
    Absence:
      type: object
      properties:
        name: {type: string}
        description: {type: string}
    Status:
      type: object
      properties:
        now: {type: string, format: date-time}
        loaded: {type: boolean, description: "Until true, the data routes answer 503."}
        problems: {type: array, items: {type: string}}
        systems: {type: array, items: {type: string}}
        catching_up:
          type: [object, "null"]
          description: Null unless the monitor is working off a backlog.
          properties:
            records_left: {type: integer}
            share_done: {type: number, description: "From 0 to 1, of the input that has arrived so far."}
            reached: {type: string, format: date, description: The day of the last daily readings.}
            message: {type: string}
        notifications:
          type: array
          description: The destinations of --notify.
          items:
            type: object
            properties:
              name: {type: string}
              kind: {enum: [webhook, chat, email]}
              severity: {enum: [warning, critical], description: The lowest that it is told of.}
              waiting: {type: integer, description: Notifications that it has yet to accept.}
              last_sent: {type: string, format: date-time}
              failing_since: {type: string, format: date-time}
              problem: {type: string, description: Present only while it is failing.}
    Health:
      type: object
      properties:
        healthy: {type: boolean}
        problems: {type: array, items: {type: string}}
    Error:
      type: object
      properties:
        status: {type: integer}
        error: {type: string}
