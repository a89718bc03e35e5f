{{- with .Values.secret }}
{{- if .create }}
{{- if not (or .apiKeyHashes $.Values.jwt.issuer) }}
{{- fail "The servers need authentication. Set secret.apiKeyHashes (see gsc serve new-key) or jwt.issuer." }}
{{- end -}}
apiVersion: v1
kind: Secret
metadata:
  name: {{ include "gsc.secretName" $ }}
  labels:
    {{- include "gsc.labels" (list $ "secret") | nindent 4 }}
stringData:
  api-key-hashes: {{ join "," .apiKeyHashes | quote }}
  {{- if $.Values.redis.enabled }}
  redis-password: {{ required "secret.create needs secret.redisPassword." .redisPassword | quote }}
  {{- else }}
  redis-connection: {{ required "A Redis of your own needs secret.redisConnection." .redisConnection | quote }}
  {{- end }}
{{- end }}
{{- end }}
