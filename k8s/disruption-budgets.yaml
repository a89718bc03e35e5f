---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gsc-silo
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: silo
    app.kubernetes.io/version: "1.0.0"
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gsc
      app.kubernetes.io/instance: "gsc"
      app.kubernetes.io/component: silo
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: gsc-gateway
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "1.0.0"
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gsc
      app.kubernetes.io/instance: "gsc"
      app.kubernetes.io/component: gateway
