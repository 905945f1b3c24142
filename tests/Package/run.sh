#!/usr/bin/env bash
# Packs GtDsl and uses the packages as a new user would, outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# The fingerprint is a golden value of the test suite.
answers=$'found 3 141 5926 and 3 141 5926\nmatrix gt1-fec49ab5297ce8d4\nsample S07\ntrials 100'

step() { echo "-- $1"; }
fail() { echo "FAILED: $1" >&2; exit 1; }
quietly() { "$@" > "$work/log" 2>&1 || { cat "$work/log"; fail "$*"; }; }
logged() { grep -qE -- "$1" "$work/log" || { cat "$work/log"; fail "expected $1"; }; }
answers() { local runtime=$1; shift; diff <(echo "$answers"; echo "runtime $runtime") <("$@") || fail "wrong answers from $*"; }
consumer() {
  mkdir "$work/$1" && cd "$work/$1"
  cp "$work/Program.cs" "$root/examples/LabMatrix/pools.csv" .
  sed -e "${2:-}" "$root/tests/Package/Consumer.csproj.txt" > Consumer.csproj
}

step "pack"
quietly dotnet pack "$root/GtDsl.sln" -c Release -o "$work/feed"
for package in GtDsl GtDsl.Plots GtDsl.Lab GtDsl.Cli; do
  compgen -G "$work/feed/$package.[0-9]*.snupkg" > /dev/null || fail "$package has no symbols"
  for part in README.md "$package.xml"; do
    grep -qaF "$part" "$work/feed/$package".[0-9]*.nupkg || fail "$package has no $part"
  done
done

# A packages folder of their own, or the consumers would get an earlier build from the cache.
cat > "$work/Directory.Build.props" <<XML
<Project>
  <PropertyGroup>
    <RestorePackagesPath>$work/packages</RestorePackagesPath>
    <RestoreAdditionalProjectSources>$work/feed</RestoreAdditionalProjectSources>
  </PropertyGroup>
</Project>
XML
version=$(basename "$work"/feed/GtDsl.[0-9]*.nupkg .nupkg)
pinned="s|Version=\"\*\"|Version=\"${version#GtDsl.}\"|"
cp "$root/tests/Package/Program.cs" "$work"

step "one reference gives a theorem warning, and dotnet format applies its fix"
consumer plain "$pinned"
quietly dotnet build
logged "warning GT1010.*TestsPerItem = 13 meets the target"
quietly dotnet format analyzers --diagnostics GT1010
grep -q "TestsPerItem = 13," Program.cs || fail "the fix was not applied"
cp Program.cs "$work"

step "a strict consumer"
quietly dotnet build -p:Strict=true
answers "10 jit" dotnet bin/Debug/net10.0/Consumer.dll

step "an older compiler, and real .NET 8"
consumer old "$pinned; s|net10.0</TargetFramework>|net8.0</TargetFramework><RoslynCompilerType>Custom</RoslynCompilerType><EnableNETAnalyzers>false</EnableNETAnalyzers>|
  s|<AdditionalFiles|<PackageReference Include=\"Microsoft.Net.Compilers.Toolset\" Version=\"4.14.0\" />&|"
DOTNET_ROLL_FORWARD=Major quietly dotnet publish -p:Strict=true --self-contained --use-current-runtime -o out -v:n
logged "microsoft.net.compilers.toolset/4.14.0/.*csc"
answers "8 jit" out/Consumer

step "NativeAOT, with trimming warnings as errors"
consumer aot "$pinned"
quietly dotnet publish -p:Strict=true -p:PublishAot=true --use-current-runtime -o out
answers "10 aot" out/Consumer

step "a reference to the checkout"
consumer source "/PackageReference/d; s|</Project>|<Import Project=\"$root/GtDsl.props\" />&|"
quietly dotnet build -c Release
answers "10 jit" dotnet bin/Release/net10.0/Consumer.dll

step "charts, from one reference to GtDsl.Plots"
consumer plots "$pinned; s|\"GtDsl\"|\"GtDsl.Plots\"|"
sed -i.bak 's|^bool\[\] outcomes|GtDsl.Plots.Chart.OfSweep(Screen.Run()).Save("chart.svg");\n&|' Program.cs
quietly dotnet build
answers "10 jit" dotnet bin/Debug/net10.0/Consumer.dll
grep -q "Theorem 1" chart.svg || fail "no chart"

step "the installed tool"
cd "$work"
NUGET_PACKAGES="$work/packages" quietly dotnet tool install GtDsl.Cli --tool-path tool --source feed
quietly tool/gtdsl decode --design "$root/examples/LabMatrix/pools.csv" --results "$root/examples/LabMatrix/results.csv" --format csv
logged "^sample,S07,positive"
if [ -z "${GTDSL_LAB_DATA:-}" ]; then
  echo "skipped P-BEST: GTDSL_LAB_DATA is not set"
  exit 0
fi

for design in matrix.csv pooling384_48_by_pool.txt pooling384_48_by_sample.txt; do
  code=0
  tool/gtdsl decode --design "$GTDSL_LAB_DATA/pbest/$design" --results "$GTDSL_LAB_DATA/pbest/two-carriers.csv" --ct-cutoff 40 --format csv > calls.csv 2> /dev/null || code=$?
  calls=$(grep -v negative calls.csv | sed 's/sample_//' | tr '\n' ' ')
  [ "$code $calls" = "3 kind,name,call pool,31,unexplained sample,72,positive sample,142,positive " ] || fail "P-BEST as $design gave $code $calls"
done
