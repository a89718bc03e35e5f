#!/bin/sh
# Writes Assets/map/land.js afresh. Run it from the repository's root. It needs Node; building does not.
set -eu
.ci/npm-tools land world-atlas@2.0.2 topojson-client@3.1.0
NODE_PATH=artifacts/tools/land/node_modules node src/Gsc.Report/tools/land.cjs > src/Gsc.Report/Assets/map/land.js
