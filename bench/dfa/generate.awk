# usage: awk -v shape=SHAPE -v n=STATES -f generate.awk
# Prints a DFA as AT&T text.
#
#   random      two symbols; all states reachable, and nearly all distinct
#   redundant   two symbols; ten copies of each state of a random DFA
#   chain       one symbol; only the last state accepts, so each split takes off one state
#   fibonacci   a cycle labelled by a Fibonacci word, on which Hopcroft's algorithm needs n log n;
#               n is rounded up to a Fibonacci number

# Park and Miller's generator, exact in any awk.
function below(limit) {
    seed = seed * 16807 % 2147483647
    return seed % limit
}

function arc(from, to, label) { printf "%d\t%d\t%d\n", from, to, label }

BEGIN {
    seed = 1
    if (shape == "random" || shape == "redundant") {
        copies = shape == "random" ? 1 : 10
        size = int(n / copies)
        for (state = 0; state < size; state++) {
            other = below(size)
            accepts = below(2)
            for (copy = 0; copy < copies; copy++) {
                from = copy * size + state
                arc(from, (from + 1) % (copies * size), 1)
                arc(from, below(copies) * size + other, 2)
                if (accepts) print from
            }
        }
    } else if (shape == "chain") {
        for (state = 0; state < n - 1; state++) arc(state, state + 1, 1)
        print n - 1
    } else if (shape == "fibonacci") {
        word = "01"
        for (before = "0"; length(word) < n; before = previous) {
            previous = word
            word = word before
        }
        size = length(word)
        for (state = 0; state < size; state++) {
            arc(state, (state + 1) % size, 1)
            if (substr(word, state + 1, 1) == "1") print state
        }
    }
}
