#!/usr/bin/env bash
# minlex-dfa against OpenFst.
# shellcheck source=tests/dfa/common.sh
source "$(dirname "$0")/common.sh"

# random_automaton SEED: partial; nondeterministic for an odd seed; sometimes with 300 symbols.
random_automaton() {
    awk -v seed="$1" '
        function below(limit) { x = x * 16807 % 2147483647; return int(x / 7) % limit }
        BEGIN {
            x = seed * 7919; wide = seed % 10 == 0
            states = seed % 2 ? 3 + below(8) : 5 + below(60); symbols = wide ? 300 : 1 + below(3)
            for (state = 0; state < states; state++) {
                for (symbol = 1; symbol <= symbols; symbol++)
                    if (state + symbol == 1 || below(wide ? 100 : 10) < (wide ? 1 : 8))
                        print state, below(states), symbol
                if (seed % 2) print state, below(states), below(symbols + 1)
                if (below(3) == 0) print state
            }
        }'
}

test_random_automata() {
    long_only
    need fstminimize
    for seed in {1..12}; do
        echo "seed $seed"
        random_automaton "$seed" >in
        fstcompile --acceptor in | fstrmepsilon | fstdeterminize | fstminimize >theirs.fst
        assert_equal "$(fstinfo theirs.fst | awk '/^# of states/ { print $NF }')" "$(states_after in)"
        dfa minimize in >ours
        fstcompile --acceptor ours | fstequivalent - theirs.fst
        fstprint --acceptor theirs.fst | dfa minimize --from=att - | cmp - ours
        dfa minimize in --algorithm=moore | cmp - ours
        dfa minimize in --algorithm=table | cmp - ours
    done
}

test_symbols_that_are_not_positive_numbers() {
    need fstminimize
    local table=$AUTOMATA/eight-states.txt
    assert_equal 4 "$(dfa convert "$table" --to=att | fstcompile --acceptor | fstminimize |
        fstprint --acceptor | figure before - | cut -d' ' -f1)"
    dfa convert "$table" -o named.att --symbols=symbols
    fstcompile --acceptor --isymbols=symbols named.att | fstminimize |
        fstprint --acceptor --isymbols=symbols | dfa equiv - "$table"
}

# The names are those that mean something else without a table.
test_symbol_tables() {
    need fstminimize
    local tables=('none 0\n0 1\n<eps> 2\n097 3' '2 0\n3 1\n1 2\n0 3' 'a 0\neps 1\nλ 2\nb 3')
    for seed in 1 2 3 5 7 8; do
        echo "seed $seed"
        printf '%b\n' "${tables[seed % 3]}" >table
        random_automaton "$seed" >numbered
        fstcompile --acceptor numbered | fstprint --acceptor --isymbols=table >named
        fstcompile --acceptor numbered | fstrmepsilon | fstdeterminize | fstminimize >theirs.fst
        dfa minimize --isymbols=table named >ours
        fstcompile --acceptor --isymbols=table ours | fstequivalent - theirs.fst
        [ $((seed % 3)) != 2 ] || dfa minimize --isymbols=table numbered | cmp - ours
    done
}

run_tests "$@"
