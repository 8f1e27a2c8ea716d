# shellcheck shell=bash
# Completion for SteerKit's programs, which supply the words themselves.

_steerkit() {
  # bash splits words at = : and @, so join the pieces that no space divides.
  local line=${COMP_LINE:0:COMP_POINT} words=() piece at
  for ((at = 0; at <= COMP_CWORD; at++)); do
    [[ $at != 0 && $line != [[:space:]]* ]] || words+=("")
    line=${line#"${line%%[![:space:]]*}"}
    piece=${COMP_WORDS[at]}
    ((at < COMP_CWORD)) || piece=$line
    line=${line#"$piece"}
    words[-1]+=${piece//[\\\"\']/}
  done

  local answer names=() settled=${words[-1]%"$2"}
  mapfile -t answer < <("${1/#\~\//$HOME/}" --complete "${words[@]:1}" 2>/dev/null)
  for piece in "${answer[@]:1}"; do
    piece=${piece%%$'\t'*}
    names+=("${piece#"$settled"}")
  done
  COMPREPLY=("${names[@]}")
  [[ ${names[*]} != *[=/] ]] || compopt -o nospace

  case ${answer[0]:-files} in
    folders) compopt -o dirnames ;;
    files)
      compopt -o default # This applies only when there are no names.
      ((${#names[@]})) || return 0
      while IFS= read -r piece; do
        [[ " ${names[*]} " == *" $piece "* || $piece == .* ]] || COMPREPLY+=("$piece")
      done < <(compgen -f -- "$2")
      ((${#COMPREPLY[@]} == ${#names[@]})) || compopt -o filenames
      ;;
  esac
}

complete -F _steerkit steersim steerbench steergui
