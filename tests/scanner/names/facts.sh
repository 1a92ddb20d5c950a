# shellcheck shell=bash
# What a scanner or header offers to the code in it, as lines of `PLACE <tab> EXPRESSION <tab> FACT`.
#
# The preprocessor tells which macros there are at each PLACE(name). For everything else a place is
# filled with one ill-typed declaration for each expression, and clang's errors tell the types of
# those that mean something there.

# macro_facts FILE FLAG...: also writes the words of FILE's own code to FILE.words.
macro_facts() {
    clang -E -dD -w '-DPLACE(name)=@name@' "${@:2}" "$1" | awk -v words="$1.words" '
        function note_words(text, count, i, found, word) {
            gsub(/"[^"]*"/, "", text)
            count = split(text, found, /[^A-Za-z0-9_]+/)
            for (i = 1; i <= count; i++)
                if (found[i] ~ /^[A-Za-z_]/ && !seen[word = (found[i - 1] == "struct" ? "struct " : "") found[i]]++)
                    print word >words
        }
        /^# [0-9]/ { from_libc = $3 ~ /^"[\/<]/ && $3 !~ /FlexLexer/; next }
        !from_libc { note_words($0) }
        $1 == "#undef" { delete macros[$2]; next }
        $1 == "#define" {
            name = parameters = $2
            sub(/\(.*/, "", name)
            parameters = substr(parameters, length(name) + 1)
            gsub(/[^(,)]+/, "0", parameters)
            macros[name] = (from_libc ? "libc" : /[;{]/ ? "statement" : "own") " macro" parameters
            next
        }
        match($0, /@[a-z0-9]+@/) {
            place = substr($0, RSTART + 1, RLENGTH - 2)
            if (!visited[place]++)
                for (name in macros)
                    print place "\t#" name "\t" macros[name]
        }'
}

# expressions WORDS MACRO_FACTS: all that is worth trying with these words.
expressions() {
    awk -F '\t' '
        NR == FNR { words[$0]; next }
        $3 ~ /^statement/ { delete words[substr($2, 2)] }
        $3 !~ /^libc/ || substr($2, 2) in words { sub(/.* macro/, "", $3); calls[substr($2, 2)] = $3 }
        END {
            for (word in words) {
                if (word ~ /^(PLACE|YYSTYPE|YYLTYPE|__.*)$/ || word ~ keywords)
                    continue
                if (word ~ /^struct /)
                    print "sizeof(" word ")"
                else if (word in calls) {
                    if (word !~ /^UINT(8|16)_MAX$/) # signed in libc, and not in flex
                        print word calls[word]
                    print "VALUE(" word calls[word] ")"
                } else
                    print word
                if (word !~ /^yy/ && word !~ /^YY_(CURRENT|AT)/ && word !~ /^Lexer/)
                    continue
                print "&" word calls[word]
                if ("struct yyguts_t" in words)
                    print "GUTS->" word
                if ("yyFlexLexer" in words)
                    print "&yyFlexLexer::" word
                if (word ~ /^yy_/)
                    print "BUFFER->" word "\nVALUE(OFFSET(" word "))"
            }
        }' keywords='^(break|case|class|const|continue|default|define|delete|do|else|extern|for|goto|if|namespace|new|private|protected|public|return|sizeof|static|std|struct|switch|typedef|undef|virtual|while)$' "$@"
}

# type_facts FILE QUESTIONS FLAG...: the answers to those lines of `PLACE <tab> EXPRESSION` that have one.
type_facts() {
    awk -F '\t' '
        BEGIN {
            print "#define PLACE(name) PROBES_##name"
            print "#define PROBE(n, ...) struct probe##n { int i; } probe##n = (__typeof__(__VA_ARGS__) *) 0;"
            print "#define VALUE(...) char[(__VA_ARGS__) % 1000003 + 1000003]"
            print "#define GUTS ((struct yyguts_t *) 0)"
            print "#define BUFFER ((struct yy_buffer_state *) 0)"
            print "#define OFFSET(name) __builtin_offsetof(struct yy_buffer_state, name)"
            split("top section1 section2 action eof section3 init hook input header", places, " ")
        }
        { probes[$1] = probes[$1] " PROBE(" NR ", " $2 ")" }
        END { for (i in places) print "#define PROBES_" places[i] probes[places[i]] }' "$2" >probes.h
    clang -fsyntax-only -w -ferror-limit=0 -fno-spell-checking -fno-caret-diagnostics \
        -include probes.h "${@:3}" "$1" 2>errors || true
    awk '
        NR == FNR { questions[NR] = $0; next }
        /error: (initializing|no viable conversion from) .*struct probe[0-9]/ {
            match($0, /struct probe[0-9]+/)
            question = questions[substr($0, RSTART + 12, RLENGTH - 12)]
            if (!match($0, /\(aka .[^\047]*/))
                next
            type = substr($0, RSTART + 6, RLENGTH - 6)
            gsub(/yy_state_type/, "int", type)
            gsub(/ __attribute__\(\([a-z]*\)\)/, "", type)
            if (question !~ /\tVALUE/ || type ~ /\[[0-9]+\]$/)
                print question "\t" type
        }' "$2" errors
}

# tested_macros FILE: those whose definition the file's code asks about, unless it knows the answer.
tested_macros() {
    grep -E '^\s*#\s*(if|elif)' "$1" | sed 's,/\*.*,,' | grep -owE '(yy|YY)\w*|ECHO|FLEX\w*' |
        grep -v '_VERSION\|YY_SKIP_YYWRAP' | sort -u
}

# differences PLACES THEIRS OURS: lines of the place, the expression and the two facts. Programs test
# for macros, so ours may not define more, but for its own and YY_FLUSH_BUFFER, which it has in C++ too.
differences() {
    awk -F '\t' -v places=" $1 " '
        !index(places, " " $1 " ") { next }
        NR == FNR { ours[$1 FS $2] = $3; next }
        { key = $1 FS $2; known[key] }
        $1 == "header" && $2 ~ /yy_flex_str/ { next } # static, and never defined there
        # Any macro of the right shape does for one that libc may supply, or that has no value.
        { theirs = $3; mine = ours[key]; sub(/^.* macro/, "macro", theirs); sub(/^.* macro/, "macro", mine) }
        theirs != mine { print key FS $3 FS ours[key] }
        END {
            for (key in ours)
                if (!(key in known) && ours[key] !~ /^libc/ && key !~ /#(yym_|YYM_|YY_FLUSH_BUFFER$)/)
                    print key FS FS ours[key]
        }' "$3" "$2"
}

# without_exceptions NAMES DIFFERENCES: an exception may be missing, but not be something else.
without_exceptions() {
    awk -F '\t' '
        NR == FNR { excepted[$0]; next }
        { name = $2; gsub(/^.*(->|::|struct |VALUE\(|[#&])|\)/, "", name) }
        !(name in excepted && $4 == "")' "$@"
}
