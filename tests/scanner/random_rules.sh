# shellcheck shell=bash
# Seeded random patterns. They use a definition D.

# Bash's own generator differs between versions.
seed=1
pick() {
    seed=$(((seed * 1103515245 + 12345) % 2147483648))
    shift $((seed / 65536 % $#))
    picked=$1
}

add_pattern() {
    local depth=$1
    pick atom both both either repeat
    [ "$depth" -gt 0 ] || picked=atom
    case $picked in
    atom) pick a b c '\n' . '[ab]' '[^a\n]' '"ab"' '\0' '\xff' '(?i:A)' '{D}' '[[:alpha:]]{-}[b]' && rule+=$picked ;;
    both) add_pattern $((depth - 1)) && add_pattern $((depth - 1)) ;;
    either) rule+='(' && add_pattern $((depth - 1)) && rule+='|' && add_pattern $((depth - 1)) && rule+=')' ;;
    repeat) rule+='(' && add_pattern $((depth - 1)) && pick '*' + '?' '{2}' '{1,3}' && rule+=")$picked" ;;
    esac
}
