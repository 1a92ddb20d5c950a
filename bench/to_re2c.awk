# Translates a workload's flex spec for re2c -F, so that its rules are written once. The spec must
# keep to what both read alike: quoted literals, classes and {NAME}; exclusive start conditions; and
# rules of one line. Blanks may stand only in the quotes and classes of rules. A capture becomes two
# tags; in its pattern, every parenthesis must be an operator.
#
# The result has the part of flex's interface that driver.c uses. It ends at a NUL and checks no
# bounds, which is re2c's fastest way and the only one that -b and -g allow. With -v array=1 it
# has yylex_many instead, in whose loop each `return` stores a token.

function without_nul(pattern) {
    if (pattern == ".") pattern = "[^\\n]"
    gsub(/\[\^/, "&\\x00", pattern)
    return pattern
}

function with_tags(pattern,    done, name, depth, closers) {
    while (pattern ~ /\(\?</ || depth) {
        if (match(pattern, /^\(\?<[a-z]+>/)) {
            name = substr(pattern, 4, RLENGTH - 4)
            tags = tags "const unsigned char *from_" name ", *to_" name ";\n"
            done = done "(@from_" name "("
            closers[++depth] = ")@to_" name ")"
        } else {
            match(pattern, /^./)
            if (pattern ~ /^\(/) closers[++depth] = ")"
            done = done (pattern ~ /^\)/ ? closers[depth--] : substr(pattern, 1, 1))
        }
        pattern = substr(pattern, RLENGTH + 1)
    }
    return done pattern
}

function pattern_length(text,    at, c, closer) {
    for (at = 1; at <= length(text); at++) {
        c = substr(text, at, 1)
        if (c == "\\") at++
        else if (closer != "") closer = c == closer ? "" : closer
        else if (c == "\"") closer = "\""
        else if (c == "[") closer = "]"
        else if (c == " ") break
    }
    return at - 1
}

function translate_rule(text,    where, size, action) {
    where = conditions ? "<INITIAL>" : ""
    if (match(text, /^<[A-Z_,]+>/)) {
        where = substr(text, 1, RLENGTH)
        text = substr(text, RLENGTH + 1)
    }
    size = pattern_length(text)
    action = substr(text, size + 1)
    if (array && match(action, /return [^;]*/))
        action = substr(action, 1, RSTART - 1) "STORE(" substr(action, RSTART + 7, RLENGTH - 7) ")" \
            substr(action, RSTART + RLENGTH)
    return where " " with_tags(without_nul(substr(text, 1, size))) " {" action " continue; }\n"
}

function begin_yylex() {
    print "#define return return saved_token = token, saved_cursor = YYCURSOR,"
    print "#define FINISH return 0"
    print "int yylex(void) {"
}

function begin_yylex_many() {
    print "void yyslice_init(void *scanner, const char *text, size_t size) { yy_scan_buffer((char *) text, size); }"
    print "struct lexeme { const char *text; int length, kind; };"
    print "#define LEAVE(at) return saved_cursor = (at), (size_t) (out - lexemes)"
    print "#define FINISH LEAVE(token)"
    print "#define STORE(value) out->text = yytext, out->length = yyleng, out->kind = (value); \\"
    print "    if (++out == full) LEAVE(YYCURSOR)"
    print "size_t yylex_many(void *scanner, struct lexeme *lexemes, size_t room) {"
    print "struct lexeme *out = lexemes, *const full = lexemes + room;"
}

/^%%/ { section++; next }
/^%[{}]/ { in_code = !in_code; next }
in_code { print; next }
section == 0 && /^%option.* caseless/ { definitions = definitions "re2c:flags:case-insensitive = 1;\n" }
section == 0 && /^%x/ { conditions = 1 }
section == 0 && /^[A-Z]/ { definitions = definitions $1 " (" with_tags(without_nul($2)) ")\n" }
section == 1 && /^[^ ]/ { rules = rules translate_rule($0) }

END {
    print "#include <stdlib.h>"
    if (conditions) {
        print "/*!types:re2c*/"
        print "static int condition;"
        print "#define YYGETCONDITION() condition"
        print "#define BEGIN(name) (condition = yyc##name)"
    }
    print "static const unsigned char *saved_token, *saved_cursor;"
    print "int yyget_leng(void) { return (int) (saved_cursor - saved_token); }"
    print "int yylex_destroy(void) { return 0; }"
    print "void *yy_scan_buffer(char *text, size_t size) {"
    print "#ifdef YY_USER_INIT\nYY_USER_INIT\n#endif"
    if (conditions) print "BEGIN(INITIAL);"
    print "saved_cursor = (unsigned char *) text; return text; }"

    print "#define yytext ((const char *) token)"
    print "#define yyleng ((int) (YYCURSOR - token))"
    if (array) begin_yylex_many()
    else begin_yylex()
    print "const unsigned char *YYCURSOR = saved_cursor, *YYMARKER;"
    if (tags) {
        print "struct yycapture { const char *text; long length; };"
        print "#define yycapture(name) ((struct yycapture){(const char *) from_##name, to_##name - from_##name})"
        print tags "/*!stags:re2c format = \"const unsigned char *@@;\"; */"
        definitions = "re2c:flags:tags = 1;\n" definitions
    }
    print "for (;;) { const unsigned char *const token = YYCURSOR;"
    print "/*!re2c"
    print "re2c:define:YYCTYPE = \"unsigned char\";"
    print "re2c:yyfill:enable = 0;"
    printf "%s%s", definitions, rules
    print (conditions ? "<*>" : "") " [\\x00] { FINISH; }"
    print (conditions ? "<*>" : "") " * { abort(); }"
    print "*/\n} }"
}
