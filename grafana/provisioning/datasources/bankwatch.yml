# The dashboards refer to these two by uid.
apiVersion: 1

datasources:
  - name: Prometheus
    uid: bankwatch-prometheus
    type: prometheus
    access: proxy
    url: http://prometheus:9090
    isDefault: true
    editable: false
    jsonData:
      timeInterval: 5s

  - name: Bankwatch API
    uid: bankwatch-api
    type: yesoreyeram-infinity-datasource
    access: proxy
    url: http://monitor:8080
    editable: false
    jsonData:
      # An empty list would let a query fetch from any host that Grafana can reach.
      allowedHosts: ["http://monitor:8080"]
      # With BANKWATCH_API_TOKEN set:
    #   auth_method: bearerToken
    # secureJsonData:
    #   bearerToken: $BANKWATCH_API_TOKEN
