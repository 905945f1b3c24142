#!/usr/bin/env bash
# Follows docs/installing.md from the feed to a running project.
source "$(dirname "$0")/../common.sh"

pack
cp -r "$feed" "$work/feed"
cd "$work"
export NUGET_PACKAGES=$CI_WORK/packages

say "the manual's nuget.config"
quietly dotnet new nugetconfig
sed -n '/^ *<add key="gtdsl"/,/<\/packageSourceMapping>/p' "$root/docs/installing.md" > added.xml
sed -i -e '/<\/packageSources>/{r added.xml' -e 'd}' nuget.config

say "dotnet new gtdsl"
hive=(--debug:custom-hive "$work/hive")
quietly dotnet new install "feed/GtDsl.Templates.$version.nupkg" "${hive[@]}"
quietly dotnet new gtdsl -o MyStudy "${hive[@]}"
cd MyStudy
quietly dotnet run -p:TreatWarningsAsErrors=true -p:WarningsNotAsErrors=NU1900
logged "DD found: 3, 141, 5926"
grep -q "Theorem 1" success.svg || fail "no chart"
