# Writes a spec of a `shape` and a `size`. The random numbers are our own, as each awk has different ones.

function random(limit) { seed = seed * 48271 % 2147483647; return seed % limit }

function letters(count,    text) {
    while (count-- > 0) text = text sprintf("%c", 97 + random(26))
    return text
}

function new_word(    word) {
    do word = letters(4 + random(9)); while (word in used)
    used[word] = 1
    return word
}

BEGIN {
    seed = 1
    if (shape == "conditions") for (i = 1; i <= size; i++) print "%x S" i
    print "%%"
    if (shape == "exponential") print "[ab]*a[ab]{" size "} return 1;"
    if (shape == "action-text") print "a {"
    for (i = 1; i <= size; i++) {
        if (shape == "keywords") print new_word() " return " i ";"
        if (shape == "rules") print new_word() "[0-9]+(\\.[a-f]*)? { count(" i "); }"
        if (shape == "conditions") print "<S" i ">" new_word() " BEGIN(S" i % size + 1 ");"
        if (shape == "pattern-length") printf "%s", letters(1)
        if (shape == "action-text") print "    note(\"" letters(20) "\", " i "); /* } */"
    }
    if (shape == "keywords") print "[a-z]+ return -1;"
    if (shape == "pattern-length") print " return 1;"
    if (shape == "action-text") print "}"
}
