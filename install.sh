#!/bin/sh
# Gets this checkout as far as a working `onrecord`, which does the rest: see src/app/install.
set -eu

usage() {
  cat <<'USAGE'
Usage: ./install.sh [DIR]        install, and make DIR a workspace; with no DIR, run the demo
       ./install.sh --uninstall  take the plugin out, and leave every workspace as it is

  --host HOST  claude-code or codex. By default it goes into Claude Code, and comes out of both
  --dry-run    show what would change, and change nothing
USAGE
}

fail() {
  printf 'install.sh: %s\n' "$2" >&2
  exit "$1"
}

verb=install dry_run='' dir='' host=''
while [ $# -gt 0 ]; do
  word=$1
  shift
  case $word in
    --host | --host=*)
      if [ "$word" = --host ]; then host=${1-}; [ $# -eq 0 ] || shift; else host=${word#--host=}; fi
      [ "$host" = claude-code ] || [ "$host" = codex ] || fail 2 '--host takes claude-code or codex.'
      ;;
    --uninstall) verb=uninstall ;;
    --dry-run) dry_run=yes ;;
    -h | --help) usage; exit ;;
    -*) fail 2 "$word is not an option. See ./install.sh --help." ;;
    '') fail 2 'The name of the folder is empty.' ;;
    *)
      [ -z "$dir" ] || fail 2 'Give one folder, in quotes if its name has spaces.'
      dir=$word
      ;;
  esac
done
[ $verb = install ] || [ -z "$dir" ] || fail 2 '--uninstall takes no folder: it never touches a workspace.'

command -v node >/dev/null || fail 1 'onrecord needs Node 20.19 or later, and there is no node on the PATH. Get it from https://nodejs.org.'
case $(node --version) in
  v?.* | v1?.* | v20.?.* | v20.1[0-8].* | v21.* | v22.[0-2].*)
    fail 1 "onrecord needs Node 20.19+ or 22.3+, and this is $(node --version). Upgrade it from https://nodejs.org."
    ;;
esac

root=$(node -p 'path.dirname(fs.realpathSync(process.argv[1]))' -- "$0")

prepare() {
  if ! node -e 'process.exit(require(process.argv[1]).hasDependencies(process.argv[2]) ? 0 : 1)' "$root/launcher/compile.cjs" "$root"; then
    command -v npm >/dev/null || fail 1 'There is no npm on the PATH. It comes with Node from https://nodejs.org.'
    echo 'Installing dependencies...'
    (cd "$root" && npm ci --include=dev --ignore-scripts --no-audit --no-fund --no-update-notifier --loglevel=error >/dev/null) ||
      fail 1 'npm could not install the dependencies, for the reason above. Your settings were not changed.'
  fi
  echo 'Building...'
  (cd "$root" && node --import tsx scripts/build.ts) ||
    fail 1 "The build failed, for the reason above. Delete $root/node_modules and try again."
}

if [ -f "$root/dist/cli.js" ]; then
  [ $verb = uninstall ] || [ -n "$dry_run" ] || prepare
elif [ -z "$dry_run" ]; then
  prepare
else
  settings="${CLAUDE_CONFIG_DIR:-$HOME/.claude}/settings.json"
  [ "$host" != codex ] || settings="${CODEX_HOME:-$HOME/.codex}/config.toml"
  echo "Would install the dependencies in $root and build it."
  if [ $verb = install ]; then
    echo "Would register the plugin in $settings and link $HOME/.local/bin/onrecord."
    [ -z "$dir" ] || echo "Would make $dir a workspace and seal the records in it."
  else
    echo "Would take the plugin out of $settings and remove the link $HOME/.local/bin/onrecord."
  fi
  echo "Nothing was changed. For the exact changes, run \`npm ci\` in $root, then this again."
  exit
fi

exec node "$root/bin/onrecord" $verb ${host:+--host "$host"} ${dry_run:+--dry-run} ${dir:+"$dir"}
