# Completion for SteerKit's programs, which supply the words themselves.

function __steerkit_answer
    set -l words (commandline --current-process --tokenize --cut-at-cursor)
    set -l last (commandline --current-token --cut-at-cursor)
    set -l program (string replace --regex -- '^~/' "$HOME/" $words[1])
    $program --complete $words[2..] "$last" 2>/dev/null
end

function __steerkit_wants_no_files
    contains -- nothing (__steerkit_answer)[1]
end

set -l program (status basename | string replace .fish '')
complete --command $program --arguments '(__steerkit_answer)[2..]'
complete --command $program --condition __steerkit_wants_no_files --no-files
