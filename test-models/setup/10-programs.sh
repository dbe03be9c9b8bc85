#!/usr/bin/env bash
# Installs, from Debian's packages, whichever of the outside programs is missing.
set -euo pipefail

missing=()
for pair in mvn:maven soffice:libreoffice-calc ccx:calculix-ccx chromium:chromium npm:npm unzip:unzip git:git; do
  command -v "${pair%%:*}" >/dev/null || missing+=("${pair#*:}")
done
[ ${#missing[@]} -gt 0 ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "Install these with your system's package manager: ${missing[*]}" >&2
  exit 1
fi
sudo=()
[ "$(id -u)" -eq 0 ] || sudo=(sudo)
"${sudo[@]}" apt-get update -qq
"${sudo[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
  "${missing[@]}" fonts-dejavu-core
