---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gsc-gateway
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "1.0.0"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gsc
      app.kubernetes.io/instance: "gsc"
      app.kubernetes.io/component: gateway
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: grpc }, { port: http }]
      from:
        - podSelector: {}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gsc-silo
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: silo
    app.kubernetes.io/version: "1.0.0"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gsc
      app.kubernetes.io/instance: "gsc"
      app.kubernetes.io/component: silo
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: silo }, { port: client }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gsc
              app.kubernetes.io/instance: "gsc"
              app.kubernetes.io/component: silo
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gsc
              app.kubernetes.io/instance: "gsc"
              app.kubernetes.io/component: gateway
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gsc-redis
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: redis
    app.kubernetes.io/version: "1.0.0"
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: gsc
      app.kubernetes.io/instance: "gsc"
      app.kubernetes.io/component: redis
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: redis }]
      from:
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gsc
              app.kubernetes.io/instance: "gsc"
              app.kubernetes.io/component: silo
        - podSelector:
            matchLabels:
              app.kubernetes.io/name: gsc
              app.kubernetes.io/instance: "gsc"
              app.kubernetes.io/component: gateway
