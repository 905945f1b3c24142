#!/usr/bin/env bash
# Checks today's packages against the first release's, which it builds from the git history.
source "$(dirname "$0")/../common.sh"

release_commit=5fdc5cefe65d51679dffcca54d3dda1c4dc7000c
release_version=1.0.0
release_feed=$work/release-feed
need jq jq

say "pack release $release_version"
git cat-file -e "$release_commit" || fail "this clone lacks the release's commit: run git fetch --unshallow"
mkdir "$work/release"
git archive "$release_commit" | tar -x -C "$work/release"
(cd "$work/release" && quietly dotnet pack GtDsl.sln -c Release -o "$release_feed")
use_feed "$release_feed"

say ".NET's package validation"
for package in GtDsl GtDsl.Plots; do
  quietly dotnet pack "src/$package" -c Release --no-build -o "$work/validated" -v:n \
    -p:EnablePackageValidation=true -p:ApiCompatEnableRuleCannotChangeParameterName=true \
    -p:PackageValidationBaselinePath="$release_feed/$package.$release_version.nupkg"
  logged "APICompat ran successfully"
done

# build_program FOLDER VERSION FILE...
build_program() {
  mkdir "$work/$1"
  cp "${@:3}" "$work/$1"
  cp "$root/tests/Compatibility/Program.csproj.txt" "$work/$1/Program.csproj"
  (cd "$work/$1" && quietly dotnet build -c Release -p:GtDslVersion="$2" -o out)
}

# same_as_release PROGRAM ANSWERS: it starts with a copy of the files that the release stored.
same_as_release() {
  cd "$(mktemp -d -p "$work")"
  cp "$work"/stored/* .
  dotnet "$1" > answers.txt 2> library.txt || { cat library.txt; fail "$1"; }
  grep -qF "GtDsl $version" library.txt || fail "$1 did not run on today's library"
  diff "$work/$2" answers.txt || fail "$1 does not answer as the release does"
}

# on_every_processor COMMAND...: runs it as this processor is, and as each lesser one.
on_every_processor() {
  "$@"
  for switch in "${lesser_processors[@]}"; do
    (export "${switch?}" && "$@")
  done
}

say "a program written against the release"
program=("$root/tests/Compatibility/Program.cs" "$root/examples/LabMatrix/pools.csv")
build_program old "$release_version" "${program[@]}"
mkdir "$work/stored" && cd "$work/stored"
dotnet ../old/out/Program.dll store 2> /dev/null
cp -r . ../release-run && cd ../release-run
dotnet ../old/out/Program.dll > ../release-answers.txt 2> /dev/null

say "the program, rebuilt"
build_program new "$version" "${program[@]}"
on_every_processor same_as_release "$work/new/out/Program.dll" release-answers.txt

say "the program's old binary, on today's library"
cp "$work/old/out/Program.dll" "$work/new/out"
same_as_release "$work/new/out/Program.dll" release-answers.txt

say "the release's kernels for every edge shape, on today's library"
declared=$work/release/tests/GtDsl.Tests/Decoding
echo "#pragma warning disable GT1009, GT1012, GT1013" | cat - "$declared/Shapes.cs" > "$work/Shapes.cs"
build_program kernels "$release_version" "$root/tests/Compatibility/Kernels.cs" "$work/Shapes.cs" "$declared"/Matrices/*.csv
dotnet "$work/kernels/out/Program.dll" > "$work/release-digests.txt" 2> /dev/null
[ "$(wc -l < "$work/release-digests.txt")" -ge "$(grep -c "partial class" "$work/Shapes.cs")" ] || fail "shapes were not decoded"
cp "$work/kernels/out/Program.dll" "$work/new/out"
on_every_processor same_as_release "$work/new/out/Program.dll" release-digests.txt

say "scripts written against the release's tool"
install_tool GtDsl.Cli old-tool "$release_feed" "$release_version"
install_tool GtDsl.Cli new-tool
for age in old new; do
  mkdir "$work/$age-script" && cd "$work/$age-script"
  PATH=$work/$age-tool:$PATH bash "$root/tests/Compatibility/script.sh" | sort -u > "$work/$age-facts.txt"
done
lost=$(comm -23 "$work/old-facts.txt" "$work/new-facts.txt")
[ -z "$lost" ] || fail "the tool no longer gives:"$'\n'"$lost"
say "$(wc -l < "$work/release-answers.txt") answers of the library's and $(wc -l < "$work/old-facts.txt") of the tool's are kept"
