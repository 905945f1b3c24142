#!/usr/bin/env bash
# Checks today's packages against each release's, which it builds from the git history.
# A release has a folder in tests/Compatibility, with what was written against it. Each of those prints one fact a line.
source "$(dirname "$0")/../common.sh"

written=$root/tests/Compatibility
release_feed=$work/release-feed
need jq jq
need curl curl

# keeps FACTS COMMAND...: the command must print every line of that file. It may print more.
keeps() {
  local lost
  "${@:2}" > "$work/facts.txt"
  lost=$(comm -23 <(sort "$1") <(sort "$work/facts.txt"))
  [ -z "$lost" ] || fail "${*:2} no longer gives what release $release does:"$'\n'"$lost"
}

# record FACTS COMMAND...: saves what the command prints with the release.
record() {
  "${@:2}" > "$1"
  [ -s "$1" ] || fail "${*:2} printed nothing"
  echo "   $(wc -l < "$1") facts"
}

# on_every_processor COMMAND...: runs it as this processor is, and as each lesser one.
on_every_processor() {
  "$@"
  for switch in "${lesser_processors[@]}"; do
    (export "${switch?}" && "$@")
  done
}

pack_release() {
  say "$release: pack"
  git -C "$root" cat-file -e "$commit" || fail "this clone lacks the release's commit: run git fetch --unshallow"
  mkdir "$RELEASE_SOURCE"
  git -C "$root" archive "$commit" | tar -x -C "$RELEASE_SOURCE"
  (
    cd "$RELEASE_SOURCE"
    quietly dotnet new sln --name Packages --format slnx
    quietly dotnet sln Packages.slnx add src/*/*.csproj generators/*/*.csproj
    quietly dotnet pack Packages.slnx -c Release -o "$release_feed" -p:RunAnalyzers=false
  )
}

check_api() {
  say "$release: .NET's package validation of ${libraries[*]}"
  for package in "${libraries[@]}"; do
    # MSBuild would take the validation against another release for this one.
    rm -f "$root/src/$package"/obj/Release/*.ValidatePackage.semaphore
    quietly dotnet pack "$root/src/$package" -c Release --no-build -o validated -v:n \
      -p:EnablePackageValidation=true -p:ApiCompatEnableRuleCannotChangeParameterName=true \
      -p:PackageValidationBaselinePath="$release_feed/$package.$release.nupkg"
    logged "APICompat ran successfully"
  done
}

# build_program FOLDER VERSION FILE...
build_program() {
  local references
  references=$(IFS=';' && echo "${libraries[*]}")
  mkdir "$1"
  cp "${@:3}" "$1"
  sed "s/LIBRARIES/$references/; s/VERSION/$2/" "$written/Program.csproj.txt" > "$1/Program.csproj"
  quietly dotnet build "$1" -c Release -o "$1/out"
}

# run_program FOLDER VERSION: it starts with a copy of the files that the release stored, and must load that version.
run_program() (
  program=$PWD/$1/out/Program.dll
  copy=$(mktemp -d -p "$work")
  cp -r stored/. "$copy" && cd "$copy"
  dotnet "$program" 2> library.txt || { cat library.txt >&2; fail "$program"; }
  grep -qF "GtDsl $2" library.txt || fail "$program did not run on GtDsl $2"
)

# put_on_todays_library OLD-FOLDER NEW-FOLDER: copies a program's binary, and gives it today's libraries.
put_on_todays_library() {
  cp -r rebuilt "$2"
  cp "$1/out/Program.dll" "$2/out"
}

check_program() {
  local files=("$written/$release"/*.cs "$RELEASE_SOURCE/examples/LabMatrix/pools.csv")
  say "$release: a program, rebuilt and as its old binary"
  build_program program "$release" "${files[@]}"
  mkdir stored
  (cd stored && quietly dotnet ../program/out/Program.dll store)
  record program.txt run_program program "$release"

  build_program rebuilt "$version" "${files[@]}"
  on_every_processor keeps program.txt run_program rebuilt "$version"
  put_on_todays_library program old-binary
  on_every_processor keeps program.txt run_program old-binary "$version"
}

check_kernels() {
  local decoding=$RELEASE_SOURCE/tests/GtDsl.Tests/Decoding
  say "$release: its kernels for every edge shape, on today's library"
  edge_shapes "$decoding" > Shapes.cs
  # The shapes are not good designs, as the analyzers would say.
  RunAnalyzers=false build_program kernels "$release" "$written/Kernels.cs" Shapes.cs "$decoding"/Matrices/*.csv
  record kernels.txt run_program kernels "$release"
  [ "$(wc -l < kernels.txt)" = "$(grep -oF "Decoder(Algorithm." Shapes.cs | wc -l)" ] || fail "some decoders were not run"

  put_on_todays_library kernels old-kernels
  on_every_processor keeps kernels.txt run_program old-kernels "$version"
}

# run_script TOOL VERSION: runs the script that was written against that tool, in a folder of its own.
run_script() (
  mkdir "$1-$2"
  export RELEASE_FILES=$PWD/$1-$release PATH=$work/tools-$2:$PATH
  cd "$1-$2"
  bash "$written/$release/$1.sh" || fail "$1.sh of $release, on $2"
)

check_tools() {
  for tool in "${tools[@]}"; do
    say "$release: a script against $tool"
    install_tool "$tool" "tools-$release" "$release_feed" "$release"
    record "$tool.txt" run_script "$tool" "$release"
    keeps "$tool.txt" run_script "$tool" "$version"
  done
}

use_feed "$release_feed"
install_tool GtDsl.Cli "tools-$version"
install_tool GtDsl.Web "tools-$version"

for description in "$written"/*/release.sh; do
  # shellcheck source=tests/Compatibility/1.1.0/release.sh
  source "$description"
  mkdir "$work/$release" && cd "$work/$release"
  export RELEASE_SOURCE=$work/$release-source
  pack_release
  check_api
  check_program
  check_kernels
  check_tools
done
