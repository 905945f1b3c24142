#!/usr/bin/env bash
# Starts the packed gtdsl-web, publishes it as one file, and takes that file through every journey in Chromium.
source "$(dirname "$0")/../common.sh"

need chromium chromium fonts-dejavu-core
need curl curl

say "the packed tool serves the page"
pack
install_tool GtDsl.Web tool
exec 3< <(exec "$work/tool/gtdsl-web" --no-browser)
server=$!
trap 'kill "$server"' EXIT
read -r -t 60 line <&3 || fail "gtdsl-web printed no address"
quietly curl --fail --silent --noproxy '*' "${line##* }"
logged "<title>GtDsl"

say "one self-contained file"
quietly dotnet publish src/GtDsl.Web -r "$(dotnet msbuild src/GtDsl.Web -getProperty:NETCoreSdkPortableRuntimeIdentifier)" -o "$work/published"
[ "$(ls "$work/published")" = gtdsl-web ] || fail "more than gtdsl-web was published: $(ls "$work/published")"

say "that file, in a browser"
GTDSL_WEB=$work/published/gtdsl-web run_tests tests/GtDsl.Browser.Tests
