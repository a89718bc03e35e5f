{{- if .Values.redis.enabled }}
{{- $redis := list $ "redis" -}}
apiVersion: apps/v1
kind: StatefulSet
metadata:
  {{- include "gsc.metadata" $redis | nindent 2 }}
spec:
  serviceName: {{ include "gsc.fullname" . }}-redis
  replicas: 1
  selector:
    matchLabels:
      {{- include "gsc.selector" $redis | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "gsc.selector" $redis | nindent 8 }}
    spec:
      {{- include "gsc.podSecurity" 999 | nindent 6 }}
      containers:
        - name: redis
          image: {{ .Values.redis.image | quote }}
          # A campaign that was acknowledged must outlive a crash, so every write is synced.
          # At its maxmemory Redis refuses new work. At the container's limit it would be killed.
          args: [redis-server, --dir, /data, --appendonly, "yes", --appendfsync, always, --requirepass, $(REDISCLI_AUTH),
            --maxmemory, {{ .Values.redis.maxmemory | default (include "gsc.halfLimit" .Values.redis.resources) | quote }},
            --maxmemory-policy, noeviction]
          env:
            - name: REDISCLI_AUTH
              {{- include "gsc.fromSecret" (list $ "redis-password") | nindent 14 }}
          ports:
            - { name: redis, containerPort: 6379 }
          livenessProbe:
            tcpSocket: { port: redis }
            failureThreshold: 6
          readinessProbe:
            exec:
              command: [sh, -c, redis-cli ping | grep -q PONG]
            periodSeconds: 5
            timeoutSeconds: 3
          resources:
            {{- toYaml .Values.redis.resources | nindent 12 }}
          securityContext:
            {{- include "gsc.containerSecurity" . | nindent 12 }}
          volumeMounts:
            - { name: data, mountPath: /data }
  {{- if .Values.redis.persistence.enabled }}
  volumeClaimTemplates:
    - apiVersion: v1
      kind: PersistentVolumeClaim
      metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        {{- with .Values.redis.persistence.storageClass }}
        storageClassName: {{ . | quote }}
        {{- end }}
        resources:
          requests:
            storage: {{ .Values.redis.persistence.size }}
  {{- else }}
      volumes:
        - { name: data, emptyDir: {} }
  {{- end }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "gsc.metadata" $redis | nindent 2 }}
spec:
  selector:
    {{- include "gsc.selector" $redis | nindent 4 }}
  ports:
    - { name: redis, port: 6379, targetPort: redis }
{{- end }}
