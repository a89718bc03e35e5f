---
apiVersion: v1
kind: Service
metadata:
  name: gsc-redis
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: redis
    app.kubernetes.io/version: "1.0.0"
spec:
  selector:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: redis
  ports:
    - { name: redis, port: 6379, targetPort: redis }
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: gsc-redis
  labels:
    app.kubernetes.io/name: gsc
    app.kubernetes.io/instance: "gsc"
    app.kubernetes.io/component: redis
    app.kubernetes.io/version: "1.0.0"
spec:
  serviceName: gsc-redis
  replicas: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: gsc
      app.kubernetes.io/instance: "gsc"
      app.kubernetes.io/component: redis
  template:
    metadata:
      labels:
        app.kubernetes.io/name: gsc
        app.kubernetes.io/instance: "gsc"
        app.kubernetes.io/component: redis
    spec:
      automountServiceAccountToken: false
      # A Service called gsc-gateway would otherwise set GSC_ variables of its own.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 999
        runAsGroup: 999
        fsGroup: 999
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: redis
          image: "redis:7.4-alpine"
          # A campaign that was acknowledged must outlive a crash, so every write is synced.
          # At its maxmemory Redis refuses new work. At the container's limit it would be killed.
          args: [redis-server, --dir, /data, --appendonly, "yes", --appendfsync, always, --requirepass, $(REDISCLI_AUTH),
            --maxmemory, "2147483648",
            --maxmemory-policy, noeviction]
          env:
            - name: REDISCLI_AUTH
              valueFrom:
                secretKeyRef:
                  name: gsc
                  key: redis-password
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
            limits:
              memory: 4Gi
            requests:
              cpu: 250m
              memory: 512Mi
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - { name: data, mountPath: /data }
  volumeClaimTemplates:
    - apiVersion: v1
      kind: PersistentVolumeClaim
      metadata:
        name: data
      spec:
        accessModes: [ReadWriteOnce]
        resources:
          requests:
            storage: 10Gi
