{{- define "gsc.containerSecurity" -}}
allowPrivilegeEscalation: false
readOnlyRootFilesystem: true
capabilities:
  drop: [ALL]
{{- end }}

{{/* Takes the user's number. */}}
{{- define "gsc.podSecurity" -}}
automountServiceAccountToken: false
# A Service called gsc-gateway would otherwise set GSC_ variables of its own.
enableServiceLinks: false
securityContext:
  runAsNonRoot: true
  runAsUser: {{ . }}
  runAsGroup: {{ . }}
  fsGroup: {{ . }}
  seccompProfile:
    type: RuntimeDefault
{{- end }}

{{/* The silos or the gateways. Takes (list $ ROLE). */}}
{{- define "gsc.deployment" -}}
{{- $root := first . }}
{{- $role := last . }}
{{- $values := $root.Values }}
{{- $own := get $values $role }}
{{- $isSilo := eq $role "silo" }}
{{- $ports := ternary (dict "silo" 11111 "client" 30000 "http" 8080) (dict "grpc" 50051 "http" 8080) $isSilo }}
{{- $gatewaySecret := ternary "" $values.tls.gatewaySecret $isSilo }}
{{- $scheme := ternary "HTTP" "HTTPS" (empty $gatewaySecret) }}
{{- $secrets := dict "gateway-tls" $gatewaySecret "cluster-tls" $values.tls.clusterSecret "redis-tls" $values.tls.redisSecret }}
{{- $annotations := deepCopy $own.podAnnotations }}
{{- if $values.secret.create }}
{{- $_ := set $annotations "checksum/secret" (toJson $values.secret | sha256sum) }}
{{- end -}}
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "gsc.metadata" . | nindent 2 }}
spec:
  {{- if not $own.autoscaling.enabled }}
  replicas: {{ $own.replicas }}
  {{- end }}
  strategy:
    {{- if and $isSilo (ne (toString $own.strategy) "RollingUpdate") }}
    type: Recreate
    {{- else }}
    rollingUpdate: { maxSurge: 1, maxUnavailable: 0 }
    {{- end }}
  selector:
    matchLabels:
      {{- include "gsc.selector" . | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "gsc.labels" . | nindent 8 }}
      {{- with $annotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- include "gsc.podSecurity" 1654 | nindent 6 }}
      terminationGracePeriodSeconds: {{ $values.terminationGracePeriodSeconds }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "gsc.selector" . | nindent 14 }}
      {{- with $values.image.pullSecrets }}
      imagePullSecrets:
        {{- range . }}
        - name: {{ . | quote }}
        {{- end }}
      {{- end }}
      {{- with $own.nodeSelector }}
      nodeSelector:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- with $own.tolerations }}
      tolerations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      containers:
        - name: gsc
          image: {{ printf "%s:%s" $values.image.repository ($values.image.tag | default $root.Chart.AppVersion) | quote }}
          imagePullPolicy: {{ $values.image.pullPolicy }}
          args:
            - serve
            - --role={{ $role }}
            - --bind=0.0.0.0
            {{- range $name, $port := $ports }}
            - --{{ $name }}-port={{ $port }}
            {{- end }}
          env:
            {{- include "gsc.environment" . | nindent 12 }}
          ports:
            {{- range $name, $port := $ports }}
            - { name: {{ $name }}, containerPort: {{ $port }} }
            {{- end }}
          # A silo opens its HTTP port once it has joined, which can wait for dead silos to be voted out.
          startupProbe:
            httpGet: { path: /healthz, port: http, scheme: {{ $scheme }} }
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /healthz, port: http, scheme: {{ $scheme }} }
            timeoutSeconds: 5
            failureThreshold: 6
          # A full store still serves results, and it takes a call to make room.
          readinessProbe:
            httpGet: { path: "/readyz?exclude=store-full", port: http, scheme: {{ $scheme }} }
            periodSeconds: 5
            timeoutSeconds: 3
          {{- if not $isSilo }}
          # Lets the Service stop sending new calls before the ports close.
          lifecycle:
            preStop:
              sleep: { seconds: 5 }
          {{- end }}
          resources:
            {{- toYaml $own.resources | nindent 12 }}
          securityContext:
            {{- include "gsc.containerSecurity" . | nindent 12 }}
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
            {{- range $name, $secret := $secrets }}
            {{- if $secret }}
            - { name: {{ $name }}, mountPath: /etc/gsc/{{ $name }}, readOnly: true }
            {{- end }}
            {{- end }}
      volumes:
        - { name: tmp, emptyDir: {} }
        {{- range $name, $secret := $secrets }}
        {{- if $secret }}
        - { name: {{ $name }}, secret: { secretName: {{ $secret | quote }} } }
        {{- end }}
        {{- end }}
{{- end }}

{{/* Half of a container's memory limit in bytes, or 0 where it has none. Takes its resources. */}}
{{- define "gsc.halfLimit" -}}
{{- $limit := dig "limits" "memory" "0" . | toString }}
{{- $unit := regexFind "[A-Za-z]*$" $limit }}
{{- $units := dict "" 1 "k" 1e3 "M" 1e6 "G" 1e9 "T" 1e12 "Ki" 1024 "Mi" 1048576 "Gi" 1073741824 "Ti" 1099511627776 }}
{{- $bytes := get $units $unit | required "Set redis.maxmemory: the unit of Redis's memory limit is not known." }}
{{- mulf (trimSuffix $unit $limit) $bytes 0.5 | int64 }}
{{- end }}
