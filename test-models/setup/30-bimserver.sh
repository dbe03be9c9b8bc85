#!/usr/bin/env bash
# Installs the real BIMserver, with its Java client and its IFC readers, into the user's cache folder.
# They are AGPL programs with libraries of their own, so the tests run them in a separate JVM.
set -euo pipefail
version=1.5.186
folder="${XDG_CACHE_HOME:-$HOME/.cache}/castella/bimserver-$version"
[ ! -f "$folder/installed" ] || exit 0
mkdir -p "$folder/server"
cd "$folder"
fetch() {
  mvn -q -B -ntp org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -Dartifact="$1" -DoutputDirectory="$2"
}
# This jar bundles the client, and the libraries that the server's own POM cannot resolve.
fetch "org.opensourcebim:bimserverjar:$version" .
(cd server && jar xf "../bimserverjar-$version.jar")
rm "bimserverjar-$version.jar"
fetch org.opensourcebim:ifcplugins:0.0.102 plugins
# The server looks for a plugin's libraries in its user's Maven repository before it tries the network.
for kind in jar pom; do
  fetch "it.unimi.dsi:fastutil:8.2.2:$kind" user/.m2/repository/it/unimi/dsi/fastutil/8.2.2
done
touch installed
