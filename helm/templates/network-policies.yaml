{{/* Takes (list $ COMPONENT). Whatever the rules that follow it do not name is shut out. */}}
{{- define "gsc.policy" -}}
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "gsc.metadata" . | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "gsc.selector" . | nindent 6 }}
  policyTypes: [Ingress]
{{- end }}

{{- define "gsc.members" -}}
from:
  {{- range $role := list "silo" "gateway" }}
  - podSelector:
      matchLabels:
        {{- include "gsc.selector" (list $ $role) | nindent 8 }}
  {{- end }}
{{- end }}

{{- define "gsc.monitors" -}}
{{- with .Values.networkPolicy.monitors }}
    - ports: [{ port: http }]
      from:
        {{- toYaml . | nindent 8 }}
{{- end }}
{{- end }}

{{- if .Values.networkPolicy.enabled -}}
{{ include "gsc.policy" (list $ "gateway") }}
  ingress:
    - ports: [{ port: grpc }, { port: http }]
      from:
        {{- toYaml .Values.networkPolicy.clients | nindent 8 }}
    {{- include "gsc.monitors" . }}
---
{{ include "gsc.policy" (list $ "silo") }}
  ingress:
    - ports: [{ port: silo }, { port: client }]
      {{- include "gsc.members" . | nindent 6 }}
    {{- include "gsc.monitors" . }}
{{- if .Values.redis.enabled }}
---
{{ include "gsc.policy" (list $ "redis") }}
  ingress:
    - ports: [{ port: redis }]
      {{- include "gsc.members" . | nindent 6 }}
{{- end }}
{{- end }}
