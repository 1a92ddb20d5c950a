# usage: awk -v family=NAME -v n=SIZE -f families.awk
# Writes a spec of generated rules, of a shape that is hard on some table encoding.

# Park and Miller's generator, since each awk has a rand() of its own.
function below(limit) {
    seed = seed * 16807 % 2147483647
    return seed % limit
}

function pick(letters) { return substr(letters, 1 + below(length(letters)), 1) }

function word(least, most, letters,    text, left) {
    for (left = least + below(most - least + 1); left > 0; left--)
        text = text pick(letters == "" ? LOWER : letters)
    return text
}

function some_of(letters, percent,    text, i) {
    text = pick(letters)
    for (i = 1; i <= length(letters); i++)
        text = text (below(100) < percent ? substr(letters, i, 1) : "")
    return "[" text "]"
}

function rule(pattern, action) { body = body pattern " { f(" ++rules "); " action "}\n" }
function declare(line) { head = head line "\n" }

function punctuation(    i) {
    for (i = 1; i <= length(MARKS); i++)
        rule("\\" substr(MARKS, i, 1))
}

# Words with an even number of these letters. Several such rules make dense rows, all different.
function parity(letters,    others) {
    others = "([a-z_]{-}" letters ")*"
    return "(" others letters others letters ")+"
}

function repeat(    i) {
    for (i = 0; i < n; i++)
        one_rule(i)
}

function one_rule(i) {
    if (family == "word_ends") rule(word(3, 9) "/[^a-zA-Z]")
    else if (family ~ /^(keywords|caseless|hooked|lines|utf8)$/) rule(word(2, 10))
    else if (family == "bare_words") rule(word(1, 3))
    else if (family == "binary_words") rule(word(4, 16, "ab"))
    else if (family == "spaced_words") rule(word(2, 6) "[ \\t\\n]+" word(2, 6) "[^a-z]")
    else if (family == "prefixes") rule(word(2, 4) "[a-zA-Z0-9_]*")
    else if (family == "suffixes") rule("[a-z]*" word(3, 5))
    else if (family == "contexts") rule(word(2, 4) "[0-9]+/" some_of(LOWER, 30) "+" word(1, 3))
    else if (family == "line_starts") rule("^" word(2, 6) ".*$")
    else if (family == "class_strings") rule(some_of(LOWER, 20) some_of(LOWER, 20) some_of(LOWER, 20))
    else if (family == "own_sets") rule(word(4, 4) some_of(ALNUM, 50))
    else if (family == "own_loops") rule(word(4, 4) some_of(ALNUM, 50) "+")
    else if (family == "byte_loops") rule(sprintf("\\x%02x+", i % 256))
    else if (family == "delimiters") rule(sprintf("\\x%02x[^\\x%02x]*\\x%02x", i % 256, i % 256, i % 256))
    else if (family == "repeats") rule(word(3, 3) some_of(ALNUM, 40) "{2," 3 + below(9) "}")
    else if (family == "rejects") rule(some_of("abcd", 30) word(0, 4, "abcd") "[a-d]?", "REJECT; ")
    else if (family == "rejected_words") rule(word(2, 6), "REJECT; ")
    else if (family == "parities") rule(parity(some_of(LOWER, 40)))
    else if (family ~ /conditions$/) {
        declare((family == "conditions" ? "%x" : "%s") " C" i)
        rule("<C" i ">" some_of(ALNUM, 50) "+")
        rule("<C" i ">" word(1, 4))
    } else exit 1
}

BEGIN {
    LOWER = "abcdefghijklmnopqrstuvwxyz"
    ALNUM = LOWER toupper(LOWER) "0123456789"
    MARKS = "!#$%&()*+,-./:;<=>?@[]^{|}~'"
    seed = n + 1
    if (family == "caseless") declare("%option caseless")
    if (family == "lines") declare("%option yylineno debug")
    if (family == "hooked") {
        declare("%{\n#define YY_USER_ACTION g(yy_act);\n%}")
        body = "x f(0);\ny ;\n"
    }

    if (family == "window") rule("[ab]*a[ab]{" n "}")
    else if (family == "wide_window") rule("[a-z]*[a-m][a-z]{" n "}")
    else if (family == "counted") rule("\"<\"[^>]{1," n "}\">\"")
    else if (family == "seven_bits") { declare("%option 7bit"); rule(word(n, n)) }
    else if (family != "nothing") repeat()

    if (family ~ /^(word_ends|spaced_words|counted|prefixes)$/) punctuation()
    if (family ~ /^(keywords|caseless|hooked|lines|shared_conditions|rejected_words)$/) rule("[a-z_][a-z0-9_]*")
    if (family == "utf8") rule("([a-z]|[\\xc2-\\xdf][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2})+")
    printf "%s%%%%\n%s", head, body
}
