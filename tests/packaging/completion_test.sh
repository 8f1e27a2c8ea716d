#!/usr/bin/env bash
# shellcheck source=tests/packaging/support.sh
source "$(dirname "$0")/support.sh"
PATH=$BUILD/bin:$PATH

# offered PROGRAM WORDS...: what the shell is to add, then the words, on one line.
offered() { "$1" --complete "${@:2}" | cut -f 1 | paste -sd ' '; }

# check_against_help PROGRAM [SUBCOMMAND]...
check_against_help() {
  local help subcommand
  help=$("$@" --help)
  expect_eq "$(offered "$@" --)" \
    "nothing $(grep -oP '^  (-\w,)?\K--[\w-]+' <<<"$help" | LC_ALL=C sort | paste -sd ' ')"
  while read -r subcommand; do
    expect_has "$(offered "$@" "") " " $subcommand "
    check_against_help "$@" "$subcommand"
  done < <(sed -n '/^Subcommands:/,/^$/s/^  \([a-z][^ ]*\).*/\1/p' <<<"$help")
}

offers_every_flag_of_the_help() {
  for program in "${programs[@]}"; do check_against_help "$program"; done
}

offers_values() {
  touch mine.cpp mine.txt "mine too.cpp"
  expect_eq "$(offered steersim circle-1)" "files circle-100"
  expect_eq "$(offered steersim --json --seed 3 circle-1)" "files circle-100"
  expect_eq "$(offered steersim --check head-on circle-1)" "files circle-100"
  expect_eq "$(offered steersim head-on --module orc)" "files orca orca-3d"
  expect_eq "$(offered steersim --module=soc)" "files --module=social-forces"
  expect_eq "$(offered steersim --module=social-forces --preset hu)" "files human"
  expect_eq "$(offered steersim --set horiz)" "nothing horizon="
  expect_eq "$(offered steersim --module pbd --set plane=ver)" "nothing plane=vertical"
  expect_eq "$(offered steersim --fps "")" nothing
  expect_eq "$(offered steersim --db "")" files
  expect_eq "$(offered steersim --case-path "")" folders
  expect_eq "$(offered steerbench sco)" "nothing score"
  expect_eq "$(offered steerbench old.r)" files
  expect_eq "$(offered steerbench score a.db "")" files
  expect_eq "$(offered steerbench score --technique composite0)" "nothing composite01 composite02"
  expect_eq "$(offered steerbench export runs.db --format j)" "nothing jupedsim"
  expect_eq "$(offered steerbench measure --line "")" nothing
  expect_eq "$(offered steerbench tune --experiments "")" files
  expect_eq "$(offered steerbench tune --module orca --param horiz)" "nothing horizon="
  expect_eq "$(offered steerbench compare --cases head-on meet)" "files meetings"
  expect_eq "$(offered steerbench compare --modules orca,se)" "nothing orca,seek"
  expect_eq "$(offered steerbench compare --modules orca,mi)" "nothing orca,mine.cpp"
  expect_eq "$(offered steerbench compare --modules seek,social-forces:@hu)" \
    "nothing seek,social-forces:@human"
}

runs_no_code_of_the_user() {
  steersim --new-module mine
  expect_eq "$(offered steersim --module mine.cpp --set "")" nothing
  expect_eq "$(offered steerbench compare --modules mine.cpp:)" nothing
  expect_eq "$(ls)" mine.cpp # So there is no cache, and no store.
}

compopt() { options+=" $2"; }

# tab LINE CURRENT PIECES...: calls the function as bash does, and prints its reply and options.
tab() {
  local options="" COMP_LINE=$1 COMP_POINT=${#1} COMP_WORDS=("${@:3}") COMP_CWORD=$(($# - 3))
  set +e
  _steerkit "$3" "$2"
  echo "${COMPREPLY[*]}$options"
}

bash_splits_words() {
  # shellcheck source=packaging/completion.bash
  source "$SOURCE/packaging/completion.bash"
  expect_eq "$(tab "steersim --module=soc" soc steersim --module = soc)" "social-forces default"
  expect_eq "$(tab "steersim --set  horiz" horiz steersim --set horiz)" "horizon= nospace"
  expect_eq "$(tab "steerbench compare --modules seek,orca:horiz" horiz \
    steerbench compare --modules seek,orca : horiz)" "horizon= nospace"
  expect_eq "$(tab "steersim --case-path " "" steersim --case-path "")" " dirnames"
  touch seeker.cpp
  expect_eq "$(tab "steersim --module see" see steersim --module see)" \
    "seek seeker.cpp default filenames"
}

"$1"
