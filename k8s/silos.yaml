---
apiVersion: apps/v1
kind: Deployment
metadata:
  name: gsc-silo
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: silo
    app.kubernetes.io/version: "1.0.0"
spec:
  replicas: 2
  strategy:
    type: Recreate
  selector:
    matchLabels:
      app.kubernetes.io/name: gsc
      app.kubernetes.io/instance: "gsc"
      app.kubernetes.io/component: silo
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gsc
        app.kubernetes.io/instance: "gsc"
        app.kubernetes.io/component: silo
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
              app.kubernetes.io/component: silo
      containers:
        - name: gsc
          image: "gsccluster:1.0.0"
          imagePullPolicy: IfNotPresent
          args:
            - serve
            - --role=silo
            - --bind=0.0.0.0
            - --client-port=30000
            - --http-port=8080
            - --silo-port=11111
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
            - name: GSC_ADVERTISE
              valueFrom:
                fieldRef:
                  fieldPath: status.podIP
            - name: GSC_CLUSTER
              value: "gsc"
            - name: GSC_LOG_FORMAT
              value: "json"
            - name: GSC_LOG_LEVEL
              value: "information"
            - name: GSC_RETENTION
              value: "auto"
            - name: GSC_THREADS
              value: "2"
          ports:
            - { name: client, containerPort: 30000 }
            - { name: http, containerPort: 8080 }
            - { name: silo, containerPort: 11111 }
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
          resources:
            limits:
              memory: 4Gi
            requests:
              cpu: "2"
              memory: 2Gi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: tmp, mountPath: /tmp }
      volumes:
        - { name: tmp, emptyDir: {} }
