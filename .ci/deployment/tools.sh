# Sourced from the top of the checkout: puts helm, kubectl and the Kubernetes schemas within reach.
tools=$PWD/artifacts/tools

# need PROGRAM PACKAGE: takes the program on the PATH, or else installs conda-forge's build under artifacts/, once.
need() {
  export PATH=$PATH:$tools/$1/bin
  command -v "$1" > /dev/null && return
  if ! command -v micromamba > /dev/null; then
    echo "This step needs $1. Put it on the PATH, or install micromamba, which then takes $2 from conda-forge." >&2
    return 1
  fi
  micromamba create --quiet --yes --prefix "$tools/$1" --override-channels --channel conda-forge "$2"
}

need helm kubernetes-helm=4
need kubectl kubernetes-client
.ci/npm-tools kubernetes kubernetes-models@4.5.1 yaml@2.9.1
export NODE_PATH=$tools/kubernetes/node_modules

# Nothing here talks to a cluster, so none of the user's is named.
export KUBECONFIG=$tools/no-cluster
