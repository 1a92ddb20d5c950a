# shellcheck shell=bash
# Bash completion for minlex-dfa.

_minlex_dfa() {
    local word=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} command='' choices i

    # Bash makes three words of --to=dot.
    if [[ $word == = ]]; then
        word=''
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ $option == --stats ]]; then
        option=''
    fi
    for ((i = COMP_CWORD - 1; i > 0; i--)); do
        case ${COMP_WORDS[i]} in
        minimize | explain | equiv | run | convert | emit) command=${COMP_WORDS[i]} ;;
        esac
    done

    COMPREPLY=()
    case $option in
    --from) choices='table mermaid att' ;;
    --to) choices='table mermaid att dot' ;;
    --algorithm) choices='hopcroft moore table' ;;
    --stats) choices='text json' ;;
    -e | --pattern | --prefix | --max-states | -o | --output | --symbols | --isymbols) return ;;
    *)
        if [[ $word == -* ]]; then
            choices='--pattern --from --isymbols --output --algorithm --max-states --help --version'
            case $command in
            minimize) choices+=' --to --complete --names --stats --groups --symbols' ;;
            convert) choices+=' --to --complete --groups --symbols' ;;
            explain) choices+=' --to --complete' ;;
            emit) choices+=' --prefix' ;;
            esac
        elif [[ -z $command ]]; then
            choices='minimize explain equiv run convert emit'
        else
            return
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _minlex_dfa minlex-dfa
