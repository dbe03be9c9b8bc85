#!/usr/bin/env bash
# Installs the library with which the page's test drives Chromium, into a folder that git ignores.
set -euo pipefail

version=1.64.1
folder=$(cd "$(dirname "$0")/.." && pwd)/browser
grep -qs "\"version\": \"$version\"" "$folder/node_modules/playwright-core/package.json" ||
  npm install --prefix "$folder" --no-save --no-package-lock --no-audit --no-fund --silent "playwright-core@$version"
