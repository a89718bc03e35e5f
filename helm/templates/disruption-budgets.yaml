{{- range $role := list "silo" "gateway" }}
{{- $budget := (get $.Values $role).disruptionBudget }}
{{- if $budget.enabled }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "gsc.metadata" (list $ $role) | nindent 2 }}
spec:
  maxUnavailable: {{ $budget.maxUnavailable }}
  selector:
    matchLabels:
      {{- include "gsc.selector" (list $ $role) | nindent 6 }}
{{- end }}
{{- end }}
