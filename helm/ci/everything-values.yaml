# Every option that works beside the chart's own Redis. CI starts what this renders.
image: { pullSecrets: [registry] }
tls: { gatewaySecret: gateway-tls, clusterSecret: cluster-tls }
telemetry: { prometheus: true }
env: { GSC_RETENTION: 30d, GSC_MAX_ISLANDS: "64" }
silo:
  strategy: RollingUpdate
  autoscaling: { enabled: true }
  podAnnotations: { team: flight-dynamics }
  nodeSelector: { pool: compute }
  tolerations: [{ key: compute, operator: Exists }]
gateway:
  autoscaling: { enabled: true }
service: { type: LoadBalancer, annotations: { team: flight-dynamics } }
redis:
  persistence: { enabled: false }
networkPolicy:
  monitors:
    - namespaceSelector: { matchLabels: { kubernetes.io/metadata.name: monitoring } }
