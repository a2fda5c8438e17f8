# Who hears what. Put your own pager and mailbox or chat channel under `receivers`.
route:
  # Warnings, and anything unforeseen: a digest per system, late enough to be inhibited first.
  receiver: desk
  group_by: [alertname, system]
  group_wait: 2m
  group_interval: 15m
  repeat_interval: 24h
  routes:
    - matchers: ['alertname="BankwatchHeartbeat"']
      receiver: heartbeat
      group_wait: 0s
      group_interval: 1m
      repeat_interval: 1m

    # One page per bank, so that a second failing bank is never folded into the first one's page.
    - matchers: ['severity="critical"']
      receiver: on-call
      group_by: [alertname, system, symbol]
      group_wait: 5s
      group_interval: 1m
      repeat_interval: 12h

inhibit_rules:
  # A general crash is heard once. A bank's own critical alert always gets through.
  - source_matchers: ['alertname="BankwatchSystemAlert"', 'severity="critical"']
    target_matchers: ['alertname="BankwatchBankAlert"', 'severity="warning"']
    equal: [system]

  - source_matchers: ['alertname="BankwatchBankAlert"', 'severity="critical"']
    target_matchers: ['alertname="BankwatchBankAlert"', 'severity="warning"']
    equal: [system, symbol]

  # A cause hides its symptoms.
  - source_matchers: ['alertname="BankwatchFeedStopped"']
    target_matchers: ['alertname=~"BankwatchBanksSilent|BankwatchClosesWaiting"']
    equal: [system]

  - source_matchers: ['alertname="BankwatchDown"']
    target_matchers: ['alertname="BankwatchInstanceDown"']

  - source_matchers: ['alertname="BankwatchNotReady"']
    target_matchers: ['alertname="BankwatchBanksUnreported"']

receivers:
  # Nothing listens at these two addresses: until you replace them, Alertmanager shows the alerts
  # on its own page and logs that it could not deliver them.
  - name: on-call
    webhook_configs:
      - url: http://127.0.0.1:5001/on-call
        send_resolved: true

  - name: desk
    webhook_configs:
      - url: http://127.0.0.1:5001/desk
        send_resolved: true

  # Add a webhook to a dead man's switch here.
  - name: heartbeat
