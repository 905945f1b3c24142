#!/usr/bin/env bash
# Puts awkward and faulty declarations through a real build, which hides errors that a test driver shows.
source "$(dirname "$0")/../common.sh"

use_feed
package="<PackageReference Include=\"GtDsl\" Version=\"$version\" />"
names=$'sample,pool\nMüller,1\nMüller,2\nMöller,2\nMöller,3\nZoë,1\nZoë,3\nAda,1\n'

# project NAME OUTPUT-TYPE ITEMS: makes a project from the files in tests/Package/NAME, if any, and goes there.
project() {
  mkdir "$work/$1" && cd "$work/$1"
  if [ -d "$root/tests/Package/$1" ]; then cp "$root/tests/Package/$1"/* .; fi
  cat > "$1.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup><OutputType>$2</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
  <ItemGroup>$3</ItemGroup>
</Project>
XML
}

# encoded ENCODING [PREFIX]: the list of names in that encoding.
encoded() { printf '%s%s' "${2:-}" "$names" | iconv -f UTF-8 -t "$1"; }

# gives_the_marked_diagnostics ARGUMENT...: builds, and compares the diagnostics with the comments in Declarations.cs.
gives_the_marked_diagnostics() {
  dotnet build --no-incremental "$@" '-flp:LogFile=build.log;Verbosity=quiet;NoSummary' > "$work/log" && fail "it built"
  diff <(grep -noE '// GT[0-9]{4}$' Declarations.cs | sed 's|// ||' | sort) \
    <(sed -nE 's/.*Declarations.cs\(([0-9]+),.*(error|warning) (GT[0-9]{4}):.*/\1:\3/p' build.log | sort) \
    || { cat build.log; fail "wrong diagnostics"; }
}

prints() { diff <(echo "$1") <("${@:2}") || fail "wrong output from ${*:2}"; }

say "each fault is shown once, in the C# file"
project Faulty Library "$package<AdditionalFiles Include=\"*.csv\" />"
encoded WINDOWS-1252 > windows-1252.csv
encoded UTF-16LE > utf-16-without-mark.csv
printf '1,1,0,0\n0,1,7,0\n0,0,1,1\n' > malformed.csv
gives_the_marked_diagnostics
logged "windows-1252.csv': Line 2: .*save it as UTF-8"
logged "malformed.csv': Line 2"

say "the same with no compiler server, and with nothing to stop the compiler before its analyzers"
sed -i '/^static class Uses/,/^}/s/.*//' Declarations.cs
gives_the_marked_diagnostics --no-restore -p:UseSharedCompilation=false

say "CLS compliance, links, encodings, a hidden constant, and a package that comes through a library"
project Library Library "$package"
project Awkward Exe '<ProjectReference Include="../Library/Library.csproj" /><AdditionalFiles Include="*.csv" />
  <AdditionalFiles Include="../kept-elsewhere.csv" Link="designs/plate.csv" />'
mark=$'\xEF\xBB\xBF'
encoded UTF-8 > ../kept-elsewhere.csv
for encoding in utf-8 utf-16le utf-16be; do encoded "$encoding" "$mark" > "$encoding.csv"; done
quietly dotnet build -warnaserror -warnnotaserror:NU1900
prints $'linked True\nutf-8 True\nutf-16le True\nutf-16be True\nfound 9 of 64\nsmallest 9\nlikely 9' dotnet bin/Debug/net10.0/Awkward.dll

say "too little memory is reported as that"
DOTNET_GCHeapHardLimit=0x4000000 prints OutOfMemoryException dotnet bin/Debug/net10.0/Awkward.dll starved

say "an extern alias"
project Aliased Exe "${package/ \/>/ Aliases=\"Pooling\" />}"
quietly dotnet build -warnaserror -warnnotaserror:NU1900
prints $'found 9 in 10 trials\nlikely 9' dotnet bin/Debug/net10.0/Aliased.dll

say "an app with no project gets advice that works"
mkdir "$work/single" && cd "$work/single"
encoded UTF-8 > pools.csv
cat > app.cs <<CSHARP
#:package GtDsl@$version
#:property PublishAot=false
Console.WriteLine(Plate.Items);
[GtDsl.MatrixDesign("pools.csv")] static partial class Plate;
CSHARP
dotnet build app.cs --artifacts-path "$work/single-output" > "$work/log" 2>&1 && fail "it built"
logged "GT0006.*run 'dotnet project convert' and add <AdditionalFiles Include=\"pools.csv\" />"
quietly dotnet project convert app.cs --output converted
cp -n pools.csv converted && cd converted
sed -i 's|<PackageReference|<AdditionalFiles Include="pools.csv" />&|' app.csproj
prints 4 dotnet run -v:q -p:NoWarn=NU1900
