{{/* Takes (list $ KEY). */}}
{{- define "gsc.fromSecret" -}}
valueFrom:
  secretKeyRef:
    name: {{ include "gsc.secretName" (first .) }}
    key: {{ last . }}
{{- end }}

{{/* The variables of a silo or a gateway. Takes (list $ ROLE). */}}
{{- define "gsc.environment" -}}
{{- $root := first . }}
{{- $values := $root.Values }}
{{- if $values.redis.enabled -}}
- name: REDIS_PASSWORD
  {{- include "gsc.fromSecret" (list $root "redis-password") | nindent 2 }}
- name: GSC_REDIS
  value: {{ include "gsc.fullname" $root }}-redis:6379,password=$(REDIS_PASSWORD)
{{- else -}}
- name: GSC_REDIS
  {{- include "gsc.fromSecret" (list $root "redis-connection") | nindent 2 }}
{{- end }}
- name: GSC_API_KEY_HASHES
  {{- include "gsc.fromSecret" (list $root "api-key-hashes") | nindent 2 }}
      {{- if $values.jwt.issuer }}
      optional: true
      {{- end }}
{{- $plain := dict "GSC_CLUSTER" (include "gsc.fullname" $root) "GSC_LOG_FORMAT" "json" "GSC_LOG_LEVEL" $values.telemetry.logLevel }}
{{- if eq (last .) "silo" }}
- name: GSC_ADVERTISE
  valueFrom:
    fieldRef:
      fieldPath: status.podIP
{{- $_ := set $plain "GSC_THREADS" $values.silo.threads }}
{{- with $values.retention }}
{{- $_ := set $plain "GSC_RETENTION" . }}
{{- end }}
{{- else if $values.tls.gatewaySecret }}
{{- $_ := set $plain "GSC_TLS_CERT" "/etc/gsc/gateway-tls/tls.crt" }}
{{- $_ := set $plain "GSC_TLS_KEY" "/etc/gsc/gateway-tls/tls.key" }}
{{- end }}
{{- if $values.tls.clusterSecret }}
{{- $_ := set $plain "GSC_CLUSTER_CERT" "/etc/gsc/cluster-tls/tls.crt" }}
{{- $_ := set $plain "GSC_CLUSTER_KEY" "/etc/gsc/cluster-tls/tls.key" }}
{{- $_ := set $plain "GSC_CLUSTER_CA" "/etc/gsc/cluster-tls/ca.crt" }}
{{- end }}
{{- if $values.tls.redisSecret }}
{{- if $values.redis.enabled }}
{{- fail "tls.redisSecret is for a Redis of your own. Set redis.enabled to false." }}
{{- end }}
{{- $_ := set $plain "GSC_REDIS_CA" "/etc/gsc/redis-tls/ca.crt" }}
{{- end }}
{{- with $values.jwt.issuer }}
{{- $_ := set $plain "GSC_JWT_ISSUER" . }}
{{- $_ := set $plain "GSC_JWT_AUDIENCE" (required "jwt.issuer needs jwt.audience too." $values.jwt.audience) }}
{{- $_ := set $plain "GSC_JWT_ROLE_CLAIM" $values.jwt.roleClaim }}
{{- end }}
{{- with $values.telemetry.otlpEndpoint }}
{{- $_ := set $plain "GSC_OTLP_ENDPOINT" . }}
{{- end }}
{{- if $values.telemetry.prometheus }}
{{- $_ := set $plain "GSC_PROMETHEUS" "true" }}
{{- end }}
{{- range $name, $value := mergeOverwrite $plain $values.env }}
- name: {{ $name }}
  value: {{ $value | quote }}
{{- end }}
{{- end }}
