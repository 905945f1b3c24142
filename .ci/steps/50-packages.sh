#!/usr/bin/env bash
# Uses the library's packages as a new user would, outside the checkout.
source "$(dirname "$0")/../common.sh"

# NativeAOT links with a C compiler.
need gcc gcc libc6-dev zlib1g-dev

# The fingerprint is a golden value of the test suite.
right_answers=$'found 3 141 5926 and 3 141 5926\nmatrix gt1-fec49ab5297ce8d4\nsample S07\ntrials 100\ncustom Everything 2'

# answers RUNTIME COMMAND...
answers() { diff <(echo "$right_answers"; echo "runtime $1") <("${@:2}") || fail "wrong answers from ${*:2}"; }

# consumer NAME [SED-SCRIPT]: makes a project from tests/Package, with that edit to its project file, and goes there.
consumer() {
  mkdir "$work/$1" && cd "$work/$1"
  cp "$work/Program.cs" "$root/examples/LabMatrix/pools.csv" .
  sed -e "s|Version=\"\*\"|Version=\"$version\"|" -e "${2:-}" "$root/tests/Package/Consumer.csproj.txt" > Consumer.csproj
}

say "pack"
use_feed
for package in GtDsl GtDsl.Plots GtDsl.Lab GtDsl.Cli; do
  [ -f "$feed/$package.$version.snupkg" ] || fail "$package has no symbols"
  for part in README.md "$package.xml"; do
    grep -qaF "$part" "$feed/$package.$version.nupkg" || fail "$package has no $part"
  done
done
cp "$root/tests/Package/Program.cs" "$work"

say "one reference gives a theorem warning, with its link"
consumer plain
quietly dotnet build
logged "warning GT1010.*TestsPerItem = 13 meets the target .https://example.com/gtdsl/blob/HEAD/docs/diagnostics.md#gt1010"

say "dotnet format changes the matrix only when it is asked to"
quietly dotnet format --no-restore
cmp Program.cs "$work/Program.cs" || fail "plain dotnet format changed the design"
quietly dotnet format analyzers --no-restore --diagnostics GT1010
grep -q "TestsPerItem = 13," Program.cs || fail "naming the rule did not apply its fix"
cp "$work/Program.cs" .
printf '[*.cs]\ngtdsl_fix_all_changes_matrices = true\n' > .editorconfig
quietly dotnet format --no-restore
grep -q "TestsPerItem = 13," Program.cs || fail "the setting did not apply the fix"
cp Program.cs "$work"

say "a strict consumer"
quietly dotnet build -p:Strict=true
answers "10 jit" dotnet bin/Debug/net10.0/Consumer.dll

say "an older compiler, and real .NET 8"
consumer old "s|net10.0</TargetFramework>|net8.0</TargetFramework><RoslynCompilerType>Custom</RoslynCompilerType><EnableNETAnalyzers>false</EnableNETAnalyzers>|
  s|<AdditionalFiles|<PackageReference Include=\"Microsoft.Net.Compilers.Toolset\" Version=\"4.14.0\" />&|"
DOTNET_ROLL_FORWARD=Major quietly dotnet publish -p:Strict=true --self-contained --use-current-runtime -o out -v:n
logged "microsoft.net.compilers.toolset/4.14.0/.*csc"
answers "8 jit" out/Consumer

say "NativeAOT, with trimming warnings as errors"
consumer aot
quietly dotnet publish -p:Strict=true -p:PublishAot=true --use-current-runtime -o out
answers "10 aot" out/Consumer

say "a library that imports the checkout, and an app that references only that library"
consumer source-library "/PackageReference/d; s|</Project>|<Import Project=\"$root/GtDsl.props\" />&|"
mv Consumer.csproj Library.csproj
consumer source-app 's|<PackageReference[^>]*>|<ProjectReference Include="../source-library/Library.csproj" />|'
quietly dotnet build -c Release
answers "10 jit" dotnet ../source-library/bin/Release/net10.0/Library.dll
answers "10 jit" dotnet bin/Release/net10.0/Consumer.dll

say "charts, from one reference to GtDsl.Plots"
consumer plots 's|"GtDsl"|"GtDsl.Plots"|'
sed -i 's|^bool\[\] outcomes|GtDsl.Plots.Chart.OfSweep(Screen.Run()).Save("chart.svg");\n&|' Program.cs
quietly dotnet build
answers "10 jit" dotnet bin/Debug/net10.0/Consumer.dll
grep -q "Theorem 1" chart.svg || fail "no chart"
