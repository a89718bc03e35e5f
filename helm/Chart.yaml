apiVersion: v2
name: gsc
description: GscCluster, a scheduler for satellite ground stations.
type: application
version: 1.0.0
appVersion: 1.0.0
kubeVersion: ">=1.30.0-0"
keywords: [satellite, ground-station, scheduling, orleans]
