# Outside services in place of the chart's own. CI validates what this renders, and starts none of it.
secret: { create: true, redisConnection: "redis.example.com:6380" }
jwt: { issuer: "https://login.example.com", audience: gsc }
tls: { redisSecret: redis-tls }
telemetry: { otlpEndpoint: "http://collector.example.com:4317" }
redis: { enabled: false }
networkPolicy: { clients: [] }
