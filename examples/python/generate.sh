#!/bin/bash
# generate.sh FOLDER: writes the Python modules of gsc.v1 there, from a checkout that has been restored.
# Needs protoc and gRPC's plug-in; on Debian, protobuf-compiler-grpc and libprotobuf-dev.
set -euo pipefail
top=$(dirname "$0")/../..
mkdir -p "$1"

# The imports from google/api come with a NuGet package that the build uses.
common=$(dotnet msbuild "$top/src/Gsc.Protocol" -getProperty:GoogleApiCommonProtos_ProtosPath)
protoc --python_out "$1" --grpc_python_out "$1" --plugin "protoc-gen-grpc_python=$(command -v grpc_python_plugin)" \
  -I "$top/protos" -I "$common" "$top"/protos/gsc/v1/*.proto google/api/{annotations,http,httpbody}.proto
