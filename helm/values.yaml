image:
  # No image is published. Build one from the Dockerfile, and push it to your own registry.
  repository: gsccluster
  # The chart's appVersion where it is empty.
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# One Secret holds api-key-hashes, and redis-password or, for a Redis of your own, redis-connection.
secret:
  # The release's full name where it is empty.
  name: ""
  # Whether the chart makes it from the values below. Helm then stores them too.
  create: false
  # Entries from `gsc serve new-key`.
  apiKeyHashes: []
  redisPassword: ""
  redisConnection: ""

# Bearer tokens, beside API keys or in their place. The issuer's keys are found by OpenID Connect discovery.
jwt:
  issuer: ""
  audience: ""
  roleClaim: roles

# Names of Secrets. TLS is off where one is empty.
tls:
  # With tls.crt and tls.key, for the gateways' two ports.
  gatewaySecret: ""
  # With tls.crt, tls.key and ca.crt, for mutual TLS among silos and gateways.
  clusterSecret: ""
  # With ca.crt, for a Redis of your own whose certificate is from a private authority.
  redisSecret: ""

telemetry:
  # A collector for traces, metrics and logs, such as http://collector:4317.
  otlpEndpoint: ""
  # Serves /metrics on each pod's HTTP port, to a viewer's key.
  prometheus: false
  logLevel: information

# How long an ended campaign or sweep is kept, such as 90d. For ever where it is empty, until Redis is full.
# auto is 30 days in a new store, and for ever in one that release 1.0.0 began, so that an upgrade deletes nothing.
retention: auto

# Further variables for silos and gateways alike, such as GSC_MAX_QUEUE: "200". They win over the values above.
env: {}

# Covers a gateway's 5 s pause and the longest drain, which is 45 s.
terminationGracePeriodSeconds: 60

silo:
  replicas: 2
  # Silos of two stored formats refuse each other. RollingUpdate is only for changes that keep the format.
  strategy: Recreate
  # Keep these equal to the CPUs requested.
  threads: 2
  resources:
    requests: { cpu: "2", memory: 2Gi }
    # No CPU limit: a throttled silo answers the others late, and may be taken for dead.
    limits: { memory: 4Gi }
  autoscaling: { enabled: false, minReplicas: 2, maxReplicas: 20, cpuPercent: 75 }
  disruptionBudget: { enabled: true, maxUnavailable: 1 }
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []

gateway:
  replicas: 2
  resources:
    requests: { cpu: 250m, memory: 512Mi }
    limits: { memory: 2Gi }
  autoscaling: { enabled: false, minReplicas: 2, maxReplicas: 6, cpuPercent: 75 }
  disruptionBudget: { enabled: true, maxUnavailable: 1 }
  podAnnotations: {}
  nodeSelector: {}
  tolerations: []

service:
  type: ClusterIP
  grpcPort: 50051
  httpPort: 8080
  annotations: {}

redis:
  # Runs one Redis with an append-only file. Turn it off to use your own.
  enabled: true
  image: redis:7.4-alpine
  # Such as 2gb. Half of the memory limit where it is empty: rewriting the append-only file can take as much again.
  maxmemory: ""
  resources:
    requests: { cpu: 250m, memory: 512Mi }
    limits: { memory: 4Gi }
  persistence:
    # Without it, campaigns are lost with the Redis pod.
    enabled: true
    size: 10Gi
    # The cluster's default where it is empty.
    storageClass: ""

networkPolicy:
  enabled: true
  # Who may call the gateways: by default, any pod in the namespace. An empty list admits everyone.
  clients:
    - podSelector: {}
  # Who may reach every pod's HTTP port, for /metrics.
  monitors: []
