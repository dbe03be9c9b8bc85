#!/usr/bin/env bash
# Installs web-ifc, an independent reader of the IFC files that we write, into the user's cache folder.
set -euo pipefail
version=0.0.81
folder="${XDG_CACHE_HOME:-$HOME/.cache}/castella/web-ifc-$version"
[ ! -f "$folder/installed" ] || exit 0
mkdir -p "$folder"
npm install --prefix "$folder" --no-package-lock --no-audit --no-fund --ignore-scripts --silent "web-ifc@$version"
touch "$folder/installed"
