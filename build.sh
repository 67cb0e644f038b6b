#!/usr/bin/env bash
# Builds, serves, tests, lints, measures and packages GAP Lab. It installs what it needs beyond Go and Node.js.
set -euo pipefail
cd "$(dirname "$0")"

# WebAssembly SIMD needs this toolchain, which Go fetches by itself.
readonly wasm_toolchain=go1.27.3
readonly linter_version=v2.15.0
readonly cache=$PWD/.cache
readonly packages=(./core/... ./site/...)
# The page's download is smaller without inlining. No solver and no reader spends its time in these.
readonly cold_packages=(gaplab/site/... gaplab/wasm/... gaplab/core/{experiment,format,solve,tradeoff}
  gaplab/core/format/internal/{heading,linear,mapping,reading} github.com/... golang.org/...
  compress/... fmt html/... image/... io/... log net/... os syscall time)

fail() {
  echo "build.sh: $*" >&2
  exit 2
}

# The older encoding/json makes a smaller download, and words its errors as the native command does.
wasm_go() { GOTOOLCHAIN=$wasm_toolchain GOEXPERIMENT=simd,nojsonv2 GOOS=js GOARCH=wasm go "$@"; }

install_node_modules() {
  command -v go >/dev/null || fail "install Go 1.26 or later"
  command -v npm >/dev/null || fail "install Node.js 20 or later, with npm"
  if ! cmp -s assets/package-lock.json assets/node_modules/.installed; then
    (cd assets && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error >&2)
    cp assets/package-lock.json assets/node_modules/.installed
  fi
}

find_program() {
  local name
  for name; do command -v "$name" && return; done
  return 1
}

# Prints the path of the first of some programs. If there is none, it installs a Debian package where it can.
find_or_install() {
  local package=$1
  shift
  if ! find_program "$@" >/dev/null && [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
    apt-get update -qq >&2 &&
      DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$package" fonts-dejavu-core >/dev/null
  fi
  find_program "$@"
}

install_chromium() {
  CHROME=$(find_or_install chromium "${CHROME:-}" chromium chromium-browser google-chrome google-chrome-stable chrome \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome") || fail "install Chromium or Chrome, or set CHROME to its path"
  export CHROME
}

# A newcomer may have only one browser. The tests that need Firefox then say that they are left out, except in CI.
install_firefox() {
  if FIREFOX=$(find_or_install firefox-esr "${FIREFOX:-}" firefox-esr firefox /Applications/Firefox.app/Contents/MacOS/firefox); then
    export FIREFOX
  elif [ -n "${CI:-}" ]; then
    fail "install Firefox, or set FIREFOX to its path"
  else
    echo "build.sh: the tests in Firefox are left out: install it, or set FIREFOX to its path" >&2
  fi
}

build() {
  install_node_modules
  mkdir -p "$cache/staging" dist
  local no_inlining=("${cold_packages[@]/%/=-l}")
  # The tag lean leaves out the readers that have a module of their own.
  wasm_go build -tags lean -trimpath -ldflags='-s -w' "${no_inlining[@]/#/-gcflags=}" -o "$cache/staging/main.wasm" ./wasm/main
  local module
  for module in readers workbook; do
    wasm_go build -tags lean -trimpath -ldflags='-s -w' -o "$cache/staging/$module.wasm" "./wasm/$module"
  done
  GOOS="" GOARCH="" go run ./site/pack "$cache/staging/"{main,readers,workbook}.wasm
  cat "$(wasm_go env GOROOT)/lib/wasm/wasm_exec.js" >"$cache/staging/wasm_exec.js"
  GOOS="" GOARCH="" go run ./site/prerender >"$cache/staging/example.json"
  node assets/build/site.js "$cache/staging" "$PWD/dist/site"
  CGO_ENABLED=0 go build -trimpath -o dist/gaplab ./core/cmd/gaplab
  write_notices >dist/site/NOTICES.txt
}

write_notices() {
  local template='{{with .Module}}{{if not .Main}}{{.Path}} {{.Dir}}{{end}}{{end}}' name folder file
  echo "GAP Lab bundles the following software, under these terms."
  {
    echo "Go $(wasm_go env GOROOT)"
    echo "d3 assets/node_modules/echarts/licenses"
    for name in echarts zrender tslib; do echo "$name assets/node_modules/$name"; done
    { wasm_go list -tags lean -deps -f "$template" ./wasm/... && go list -deps -f "$template" ./core/cmd/gaplab; } | grep . | sort -u
  } | while read -r name folder; do
    for file in "$folder"/LICEN[SC]E* "$folder"/NOTICE*; do
      if [ -f "$file" ]; then printf '\n\n======== %s: %s\n\n%s\n' "$name" "${file##*/}" "$(cat "$file")"; fi
    done
  done
  # This package has its notices at the head of its script.
  printf '\n\n======== xz-decompress (MIT)\n\n'
  sed '/\*\//q' assets/node_modules/xz-decompress/dist/package/xz-decompress.js
}

run_tests() {
  build
  install_chromium
  install_firefox
  go test "${packages[@]}"
  # Only several workers and the command's studies run goroutines side by side. The race detector needs a C compiler.
  if [ "$(go env CGO_ENABLED)" = 1 ]; then
    go test -race -run 'TestWorkers|TestAStudySplitsAndResumes|TestTune' ./core/solve ./core/cmd/gaplab
  else
    echo "build.sh: there is no C compiler, so the race detector is left out" >&2
  fi
  # Go's WebAssembly runner takes only a few kilobytes of environment.
  local runner
  runner="env -i $(command -v node) --stack-size=8192 $(wasm_go env GOROOT)/lib/wasm/wasm_exec_node.js"
  wasm_go test -short -exec "$runner" ./core/gap ./core/format ./core/format/internal/... ./core/generate \
    ./core/solve ./core/internal/... ./site/link
  (cd assets && node --test test/*.test.js)
  go test -tags browser -count=1 -timeout 15m ./site/e2e
}

lint() {
  install_node_modules
  local linter=$cache/bin/golangci-lint
  if ! "$linter" version 2>/dev/null | grep -q "${linter_version#v}"; then
    GOBIN=$cache/bin go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$linter_version"
  fi
  go vet -tags browser "${packages[@]}"
  wasm_go vet -tags lean "${packages[@]}" ./wasm/...
  "$linter" run --build-tags browser "${packages[@]}"
  GOOS=js GOARCH=wasm "$linter" run --build-tags lean ./wasm/... ./core/format ./core/internal/solver/knapsack
  (cd assets && npx biome ci --error-on-warnings . && npx tsc --checkJs -p .)
}

package() {
  build
  local name folder
  name=gaplab-$(go env GOOS)-$(go env GOARCH)
  folder=$cache/package/$name
  rm -rf "$folder" && mkdir -p "$folder"
  cp -R dist/gaplab dist/site dist/site/NOTICES.txt README.md docs "$folder"
  tar -czf "dist/$name.tar.gz" -C "$cache/package" "$name"
  echo "dist/$name.tar.gz"
}

bench() {
  build
  if [ "${1:-}" = page ]; then
    install_chromium
    go test -tags browser -run '^$' -bench . -benchtime 1x ./site/e2e
  else
    node assets/bench/bench.js "$@"
  fi
}

case "${1:-build}" in
  build) build ;;
  serve)
    build
    exec dist/gaplab serve
    ;;
  test) run_tests ;;
  lint) lint ;;
  package) package ;;
  bench) bench "${@:2}" ;;
  *) fail "usage: ./build.sh [serve | test | lint | bench [SUITE] | package]" ;;
esac
