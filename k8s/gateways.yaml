---
apiVersion: v1
kind: Service
metadata:
  name: gsc-gateway
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "1.0.0"
spec:
  type: ClusterIP
  selector:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: gateway
  ports:
    - { name: grpc, port: 50051, targetPort: grpc, appProtocol: kubernetes.io/h2c }
    - { name: http, port: 8080, targetPort: http, appProtocol: http }
---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gsc-gateway
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: gateway
    app.kubernetes.io/version: "1.0.0"
spec:
  replicas: 2
  strategy:
    rollingUpdate: { maxSurge: 1, maxUnavailable: 0 }
  selector:
    matchLabels:
      app.kubernetes.io/name: gsc
      app.kubernetes.io/instance: "gsc"
      app.kubernetes.io/component: gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gsc
        app.kubernetes.io/instance: "gsc"
        app.kubernetes.io/component: gateway
        app.kubernetes.io/version: "1.0.0"
    spec:
      automountServiceAccountToken: false
      # A Service called gsc-gateway would otherwise set GSC_ variables of its own.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        runAsGroup: 1654
        fsGroup: 1654
        seccompProfile:
          type: RuntimeDefault
      terminationGracePeriodSeconds: 60
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              app.kubernetes.io/name: gsc
              app.kubernetes.io/instance: "gsc"
              app.kubernetes.io/component: gateway
      containers:
        - name: gsc
          image: "gsccluster:1.0.0"
          imagePullPolicy: IfNotPresent
          args:
            - serve
            - --role=gateway
            - --bind=0.0.0.0
            - --grpc-port=50051
            - --http-port=8080
          env:
            - name: REDIS_PASSWORD
              valueFrom:
                secretKeyRef:
                  name: gsc
                  key: redis-password
            - name: GSC_REDIS
              value: gsc-redis:6379,password=$(REDIS_PASSWORD)
            - name: GSC_API_KEY_HASHES
              valueFrom:
                secretKeyRef:
                  name: gsc
                  key: api-key-hashes
            - name: GSC_CLUSTER
              value: "gsc"
            - name: GSC_LOG_FORMAT
              value: "json"
            - name: GSC_LOG_LEVEL
              value: "information"
          ports:
            - { name: grpc, containerPort: 50051 }
            - { name: http, containerPort: 8080 }
          # A silo opens its HTTP port once it has joined, which can wait for dead silos to be voted out.
          startupProbe:
            httpGet: { path: /healthz, port: http, scheme: HTTP }
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: { path: /healthz, port: http, scheme: HTTP }
            timeoutSeconds: 5
            failureThreshold: 6
          # A full store still serves results, and it takes a call to make room.
          readinessProbe:
            httpGet: { path: "/readyz?exclude=store-full", port: http, scheme: HTTP }
            periodSeconds: 5
            timeoutSeconds: 3
          # Lets the Service stop sending new calls before the ports close.
          lifecycle:
            preStop:
              sleep: { seconds: 5 }
          resources:
            limits:
              memory: 2Gi
            requests:
              cpu: 250m
              memory: 512Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
