#compdef steersim steerbench steergui
# Completion for SteerKit's programs, which supply the words themselves.

local program=${${(Q)words[1]}/#\~\//$HOME/} line entry found=1
local -a answer whole unfinished
answer=("${(@f)$($program --complete "${(@Q)words[2,CURRENT-1]}" "${(Q)PREFIX}" 2>/dev/null)}")

for line in $answer[2,-1]; do
  entry=${${line%%$'\t'*}//:/\\:}
  [[ $line == *$'\t' ]] || entry+=:${line#*$'\t'}
  if [[ $line == *[=/]$'\t'* ]]; then unfinished+=($entry); else whole+=($entry); fi
done
_describe name whole -- unfinished -S '' && found=0

compset -P 1 '--*='
case $answer[1] in
  files) _files && found=0 ;;
  folders) _files -/ && found=0 ;;
esac
return found
