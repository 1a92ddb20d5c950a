# shellcheck shell=bash
# Bash completion for minlex. The options come from the program's own --help.

# Prints each option as --help spells it: -o, --outfile=FILE, --stats[=text|json], -Wname.
_minlex_options() {
    "${1/#\~\//$HOME/}" --help 2>/dev/null |
        sed -n -E 's/^ {2}[ *]{0,4}(-[^ ,]+)(, (-[^ ]+))?.*/\1 \3/p' | tr -s ' ' '\n'
}

_minlex_offer() {
    mapfile -t -O ${#COMPREPLY[@]} COMPREPLY < <(compgen "$@")
}

_minlex_offer_files() {
    compopt -o filenames 2>/dev/null
    _minlex_offer -f "$@"
}

# _minlex_offer_values PROGRAM OPTION TYPED
_minlex_offer_values() {
    local values
    values=$(_minlex_options "$1" | tr -d '[]' | awk -F= -v option="$2" '$1 == option { print $2 }')
    case $values in
    *'|'*) _minlex_offer -W "${values//|/ }" -- "$3" ;;
    DIR*) compopt -o filenames 2>/dev/null || true; _minlex_offer -d -- "$3" ;;
    FILE* | INPUT* | OLD* | SPEC*) _minlex_offer_files -- "$3" ;;
    esac
}

_minlex() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
    COMPREPLY=()
    # Bash makes a word of the = in --name=value, unless COMP_WORDBREAKS lacks it.
    if [ "$word" = = ]; then
        _minlex_offer_values "$1" "$previous" ''
    elif [ "$previous" = = ]; then
        _minlex_offer_values "$1" "${COMP_WORDS[COMP_CWORD - 2]}" "$word"
    elif [[ $word == --*=* ]]; then
        _minlex_offer_values "$1" "${word%%=*}" "${word#*=}"
        [[ $COMP_WORDBREAKS == *=* ]] || COMPREPLY=("${COMPREPLY[@]/#/${word%%=*}=}")
    elif [[ $word == -* ]]; then
        _minlex_offer -W "-Wall -Werror $(_minlex_options "$1" |
            sed -E 's/\[.*//; s/=.*/=/; s/^(-.)[A-Z]+=?$/\1/; s/^-W(.+)/& -Wno-\1/')" -- "$word"
        [[ ${COMPREPLY[*]} != *= ]] || compopt -o nospace 2>/dev/null
    elif [ "$previous" = -o ]; then
        _minlex_offer_files -- "$word"
    else
        _minlex_offer_files -X '!*.l*' -o plusdirs -- "$word"
    fi
    return 0
}

complete -o default -F _minlex minlex
