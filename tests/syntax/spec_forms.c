/* The code in these specs is written for driver.c.in. */
#include "spec_forms.h"

#include <stddef.h>

#define FORM(name, ...)                                                                            \
    {                                                                                              \
        name, (const char *const[])                                                                \
        {                                                                                          \
            __VA_ARGS__, NULL                                                                      \
        }                                                                                          \
    }

// clang-format off
const Form spec_forms[] = {
    FORM("spec", "`declaration``conditions``declaration``definitions``declaration``separator`"
                 "`prologue``prologue``prologue end``rule``item``item``item``item``item``last item``epilogue`"),
    FORM("separator", "%%\n", "%%\n", "%%`_`\n", "%% dropped {\n", "%%%\n", "%%\n\n"),
    FORM("epilogue", "", "%%", "%%\n`mark`", "%% dropped\n/* %%\n%} ]] */\n`mark``mark`"),
    FORM("_", " ", " ", "\t", "  \t "),
    FORM("_?", "", "", "", "`_`"),

    /* The first section. */
    FORM("declaration", "", "\n", "`_`\n", "`declaration``declaration`", "`option`", "`option`",
         "%{\n`mark`%}\n", "%{ dropped\n`mark`%} dropped\n", "%{ dropped %}\n`mark`%}\n",
         "%{\n/* it's\n %}\n%%\n*/\n`mark`%}\n", "%{\n#if 0\n#error it's \"\n#endif\n`mark`%}\n",
         "%top{\n`mark`}\n", "%TOP`_?`{`_?`\nstruct s`#` { int i; };\n`mark`}`_?`\n",
         "`_``mark`", "`comment``_?`\n", "`_``comment`\n", "`_`// it's {\n", "/* a\n%%\nb c\n*/\n",
         "%`size``_?`\n", "%`size``_?`2000`_?`\n", "%`size` 20 more\n",
         "%array\n", "%pointer dropped\n", "%ARRAYS\n",
         "#line 7\n", "# line 7 \"other.l\"\n", "#LINE \"other.l\" 7\n", "#line \n",
         "UNUSED`#` ([\"{NONE} /*\n", " /*\n%option caseless\n */\n"),
    FORM("size", "a", "c", "e", "k", "n", "o", "p", "r", "E", "P"),
    FORM("mark", "#define MARK_`digit`\n"),
    FORM("digit", "0", "1", "2", "3", "4", "5"),
    FORM("comment", "/* c */", "/**/", "/* it's \" { */", "/* [[ ]] %} **/", "/* two\n  lines */"),

    FORM("option", "%option`_``setting``_?`\n", "%OPTION`_``setting``_``setting`\n", "%option\n",
         "%option 8bit`setting`\n", "%option no`_``flag`\n", "%option `flag` no\n"),
    FORM("setting", "`flag`", "no`flag`", "`flag`", "nono`flag`", "NO`flag`",
         "prefix`_?`=`_?`\"yy\"", "noprefix=\"yy\"", "prefix=\"yy\"`flag`",
         "notables-verify", "no7bit", "input8bit"),
    FORM("flag", "caseless", "caseless", "Case-Insensitive", "caseful", "case-sensitive",
         "lex-compat", "posix-compat", "default", "yywrap", "yylineno", "array", "pointer", "stack",
         "align", "ecs", "meta-ecs", "line", "unput", "batch", "yy_top_state", "reject", "yymore"),

    FORM("conditions", "`s`A`_?`\n`s`B`_`C_1\n", "`s`B`_`A`_`C_1`_?`\n", "`s`A\n`s`B\n`s`C_1 D_E\n",
         "`s`A B\n /*\n`s`C_1\n */\n"),
    FORM("s", "%s`_`", "%x`_`", "%x`_`", "%S`_`", "%X`_`", "%start`_`", "%xstate`_`"),

    /* P may use Q. The others are text that is no pattern by itself. */
    FORM("definitions",
         "P`_``p body``_?`\nQ-1`_``q body``_?`\nWHOLE`_``whole`\n`odd definitions`",
         "`odd definitions`WHOLE `whole`\n /*\nQ-1 `q body`\n */\nP[ab]`p body`\n"),
    FORM("p body", "`q body`", "`q body`", "{Q-1}", "`plain`{Q-1}", "{Q-1}|`plain`"),
    FORM("q body", "`plain`", "`plain``plain`", "`plain`|`plain`", "`plain`+", "`plain`\\$"),
    FORM("whole", "`plain`/`plain`", "^`plain`", "`plain`$", "^`plain`/`plain`|bb", "a/b({SPLIT})",
         "`plain`+/c", "{CONTEXT}", "a|b", "^`plain` /* c */"),
    FORM("odd definitions",
         "SPLIT a)|(b\nOPEN (`plain`\nCLOSE `plain`)\nQUOTE \"a\nBRACKET [a\nCONTEXT b+/a\n"
         "FLAGS ?i:a\nFEED a\f\n"),

    /* The second. */
    FORM("prologue", "", "", "", "\n", "`_``note`\n", "`_``comment`\n", "%{\n`note`\n%}\n",
         "%{ `note`\n  `note`\n%} `note`\n", "%{\n%{\n`note`\n%}\n`note`\n%}\n", 
         "%{\n/* %} */\n`mark`%}\n"),
    FORM("prologue end", "", "", "", "", "", "%}\n", "(?# c)\n", "<A>{\n%{\n`note`\n%}\n}\n"),
    FORM("note", "NOTE(`#`);"),
    FORM("item", "`rule`", "`rule`", "`rule`", "`_``rule`", "`scope`", "`between``rule`",
         "`bar``rule after bar`", "`bar``_?`\n`bar``rule after bar`",
         "<`condition`><<EOF>>`_``run`\n"),
    FORM("last item", "", "", "", "", "<<eof>> `run`\n", "`bar`<<EOF>> `run`\n", "<<EOF>> |\n`pattern` `run`\n"),
    FORM("between", "`_?`\n", "`_``comment`\n", "`_``comment` `note`\n", "`_?`%{\n`mark`%}\n",
         "%{ `note` %} dropped\n", "%{ // c %}\n", "`_?`(?# c)\n", "(?# a\nb)(?#)`_?`\n",
         "(?# c) `comment`\n", "\f\n"),
    FORM("scope", "`where`{\n`item`}\n", "`list``_?`\n`_?`{`_?`\n`item``item``_?`}`_?`\n",
         "`list`{ `comment`\n`item`} `comment`\n", "`list`{}\n", "`list`{a`choice``action`}\n",
         "`list`{\"a\"`action`}b`action`", "`list`(?# c){\n`item`}\n"),
    FORM("where", "", "", "`list`"),
    FORM("list", "<`condition`>", "<`condition`>", "<`condition`,`condition`>", "<*>", "<A,NONE>"),
    FORM("condition", "A", "B", "C_1", "INITIAL"),
    FORM("plain rule", "`where``pattern``action`"),
    /* After a |, flex forgets its hooks and line starts in a %{ %} action. */
    FORM("rule after bar", "`where``pattern``c action`"),
    FORM("rule", "`plain rule`", "`plain rule`", "`where`^`choice``action`",
         "`plain rule`", "c$ `run`\n`where`{WHOLE}`action`", "`list`%{P}`action`",
         "`list`%{2}`action`", "`list`\n`_?``pattern``action`", "`list`%%`action`", "`where``plain`[\n",
         "`where``plain`\\\n", "\f`action`"),
    FORM("bar", "`where``choice``_`|`_?`\n", "`choice` | dropped ' {\n", "`choice` | \\\n",
         "`choice` |`comment line`\n"),
    FORM("comment line", "/* c */", " // c"),
    FORM("action", "`c action`", "`c action`", "`c action`", "`c action`", "`block action`"),
    FORM("block action", "`_`%{ `run` %}\n", " %{\n`block code`\n`run`\n  %} dropped\n",
         " %{ `run` // c %}\n"),
    FORM("c action", "`_``run`\n", "`_``run`\n", "`_`{ `run` }`_?`\n", "`_?`\n", " ;\n",
         " {\n`run`\n`code`\n} `run`\n", " `code` `run`\n", " if (1) {\n#define D\n`run`\n}\n",
         " `run` // c\n", " `comment` `run`\n"),
    FORM("run", "RAN(`#`);"),
    /* In a %{ %} action, flex sees the start of a comment even in a string. */
    FORM("code", "`block code`", "`block code`", "`block code`", "(void) \"/*\";"),
    FORM("block code", "`comment`", "(void) \"}\\\"{\";", "(void) '}';", "(void) '\\'';", "(void) '\"';",
         "(void) \"a\\\n{\";", "{ int a[1] = {0}; (void) a[a[0]]; }"),

    /* Patterns. */
    FORM("pattern", "`choice`", "`choice`", "`choice`", "`choice`", "`choice`", "`choice`$",
         "`choice`/`plain`", "`plain`/`choice`", "`plain`/`plain`{P}"),
    FORM("choice", "`series`", "`series`", "`series`", "`series`|`series`"),
    FORM("series", "`atom`", "`atom``repeated`", "`repeated``atom`", "`atom``more`"),
    FORM("more", "`atom`", "`series`", "^", "$a", "<", ">", "%", "]", "-", ",", "#", "'"),
    FORM("repeated", "`atom`", "`atom`*", "`atom`+", "`atom`?", "`atom`{2}", "`atom`{1,2}",
         "`atom`{02,}", "`atom`{0,1}", "`atom`+?"),
    FORM("atom", "`plain`", "`plain`", "`plain`", "`plain`", "`plain`", "`plain`", "{P}", "{Q-1}",
         "(`choice`)", "(`choice`)", "`group`", "`text`"),
    FORM("text", "({SPLIT})", "({OPEN}))", "(({CLOSE})", "{OPEN}{CLOSE}", "{QUOTE}b\"`)`",
         "{BRACKET}b]`)`", "{FEED}", "\"{P}\"", "[{P}]"),
    FORM("group", "(?i:`choice`)", "(?-i:`choice`)", "(?s:.)", "{FLAGS}", "(?:`choice`)", "(?IS-x:`choice`)",
         "(?x: `atom` /* c */ `atom`\n | `atom` )", "(?x:\" \"[ ]\\ |(?-x:a) {P} )", "(?# c)`plain`"),
    FORM("plain", "`letter`", "`letter`", "`letter`", "`escape`", "`class`", "`class`", ".",
         "\"`quoted``quoted`\"", "`class`{-}`class`{+}[a]"),
    FORM("letter", "a", "a", "b", "b", "c", "A", "B", "1"),
    FORM("escape", "\\n", "\\t", "\\141", "\\x62", "\\xE9", "\\c", "\\ ", "\\\\", "\\\"", "\\.", "\\f",
         "\\541", "\\8", "\xE9", "\\{", "\\/"),
    FORM("quoted", "`letter`", "`letter`", "`escape`", "", " ", "*", "[", "/*", ")", "$"),
    FORM("class", "[`member`]", "[`member``member`]", "[^`member``member`]", "[]`member`]",
         "[^]`member`-]", "[-`member`^]", "[^-`member`]"),
    FORM("member", "`letter`", "`letter`", "`escape`", "a-c", "A-b", "+-/", "\\0-B", "A-C", " ", "\"",
         "[", "[:`posix`:]", "[:^`posix`:]"),
    FORM("posix", "alpha", "upper", "lower", "digit", "space", "punct", "ALNUM", "blank", "cntrl",
         "graph", "print", "xdigit"),
    {0},
};
// clang-format on
