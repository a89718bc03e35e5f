{{ include "gsc.deployment" (list $ "gateway") }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "gsc.metadata" (list $ "gateway") | nindent 2 }}
  {{- with .Values.service.annotations }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  type: {{ .Values.service.type }}
  selector:
    {{- include "gsc.selector" (list $ "gateway") | nindent 4 }}
  {{- $inClear := empty .Values.tls.gatewaySecret }}
  ports:
    - { name: grpc, port: {{ .Values.service.grpcPort }}, targetPort: grpc, appProtocol: {{ ternary "kubernetes.io/h2c" "https" $inClear }} }
    - { name: http, port: {{ .Values.service.httpPort }}, targetPort: http, appProtocol: {{ ternary "http" "https" $inClear }} }
