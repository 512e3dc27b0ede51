# Stateless replicas on one PostgreSQL. docs/deploying.md makes the three secrets that they name.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: bondbeam
spec:
  # No `replicas`: the autoscaler owns that number, and each apply would reset it.
  selector:
    matchLabels: {app.kubernetes.io/name: bondbeam, app.kubernetes.io/component: server}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app.kubernetes.io/name: bondbeam, app.kubernetes.io/component: server}
      annotations: {prometheus.io/scrape: "true", prometheus.io/port: "9090"}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false  # or the Service would put variables of its own among the BONDBEAM_ ones
      terminationGracePeriodSeconds: 40  # the pause before SIGTERM, the drain, and some to spare
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: bondbeam, app.kubernetes.io/component: server}
      containers:
        - name: server
          image: bondbeam:0.1.0
          args: [serve, --no-migrate]
          env:
            - name: BONDBEAM_DATABASE
              valueFrom:
                secretKeyRef: {name: bondbeam-database, key: url}
            - {name: BONDBEAM_WORKERS, value: "2"}  # as many as the cores requested
            - {name: BONDBEAM_DRAIN_SECONDS, value: "25"}
            - {name: BONDBEAM_TLS_CERT, value: /etc/bondbeam/tls/tls.crt}
            - {name: BONDBEAM_TLS_KEY, value: /etc/bondbeam/tls/tls.key}
            - {name: BONDBEAM_TOKENS, value: /etc/bondbeam/tokens/tokens}
          ports:
            - {name: grpc, containerPort: 50051}
            - {name: health, containerPort: 50052}
            - {name: metrics, containerPort: 9090}
          # Probes cannot speak TLS, so they use the health port. Readiness follows the database. The others do not,
          # since a restart would not bring it back.
          startupProbe:
            grpc: {port: 50052, service: liveness}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 60
          livenessProbe:
            grpc: {port: 50052, service: liveness}
            periodSeconds: 10
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            grpc: {port: 50052}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 2
          lifecycle:
            preStop:  # lets the Service stop sending new connections first
              exec: {command: [sleep, "5"]}
          resources:
            requests: {cpu: "2", memory: 2Gi}
            limits: {memory: 10Gi}  # each worker's own limit, and 2 GiB for the rest
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tls, mountPath: /etc/bondbeam/tls, readOnly: true}
            - {name: tokens, mountPath: /etc/bondbeam/tokens, readOnly: true}
            - {name: scratch, mountPath: /tmp}
      volumes:
        - name: tls
          secret: {secretName: bondbeam-tls, defaultMode: 288}  # 0440
        - name: tokens
          secret: {secretName: bondbeam-tokens, defaultMode: 288}
        - name: scratch
          emptyDir: {}
---
apiVersion: v1
kind: Service
metadata:
  name: bondbeam
spec:
  selector: {app.kubernetes.io/name: bondbeam, app.kubernetes.io/component: server}
  ports:
    - {name: grpc, port: 50051, targetPort: grpc}
---
# Resolves to every ready replica, for clients that spread their own calls.
apiVersion: v1
kind: Service
metadata:
  name: bondbeam-replicas
spec:
  clusterIP: None
  selector: {app.kubernetes.io/name: bondbeam, app.kubernetes.io/component: server}
  ports:
    - {name: grpc, port: 50051, targetPort: grpc}
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: bondbeam
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: bondbeam}
  minReplicas: 2
  maxReplicas: 6
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: {type: Utilization, averageUtilization: 60}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: bondbeam
spec:
  maxUnavailable: 1
  unhealthyPodEvictionPolicy: AlwaysAllow  # or a lost database would block the draining of a node
  selector:
    matchLabels: {app.kubernetes.io/name: bondbeam, app.kubernetes.io/component: server}
