{{/* Short enough that a suffix and a StatefulSet's revision hash still fit in a label. */}}
{{- define "gsc.fullname" -}}
{{- ternary .Release.Name (printf "%s-gsc" .Release.Name) (contains "gsc" .Release.Name) | trunc 44 | trimSuffix "-" -}}
{{- end }}

{{- define "gsc.secretName" -}}
{{- .Values.secret.name | default (include "gsc.fullname" .) -}}
{{- end }}

{{/* Each of the next three takes (list $ COMPONENT). */}}
{{- define "gsc.selector" -}}
app.kubernetes.io/name: gsc
app.kubernetes.io/instance: {{ (first .).Release.Name | quote }}
app.kubernetes.io/component: {{ last . }}
{{- end }}

{{- define "gsc.labels" -}}
{{ include "gsc.selector" . }}
app.kubernetes.io/version: {{ (first .).Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ (first .).Release.Service }}
{{- end }}

{{- define "gsc.metadata" -}}
name: {{ include "gsc.fullname" (first .) }}-{{ last . }}
labels:
  {{- include "gsc.labels" . | nindent 2 }}
{{- end }}
