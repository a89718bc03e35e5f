# The other files here are the chart's defaults, as .ci/deployment/render-k8s writes them. Change them by an overlay.
# The pods wait for a Secret called gsc: see docs/operating.md.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - disruption-budgets.yaml
  - gateways.yaml
  - network-policies.yaml
  - redis.yaml
  - silos.yaml
