apiVersion: 1

providers:
  - name: bankwatch
    folder: Bankwatch
    type: file
    allowUiUpdates: false
    options:
      path: /etc/grafana/dashboards
