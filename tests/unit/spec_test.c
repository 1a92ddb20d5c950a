/* The spec language: what is code, and what each pattern form means. */
#include "specs.h"
#include "unit.h"

#include "code/c_tokens.h"

#include <stdio.h>
#include <string.h>

static bool matches(const Build *build, Str text)
{
    const ByteDfa *automaton = &build->lexer.exact;
    StateId state = automaton->dfa.starts[start_index(&build->lexer.rules, 0, true)];
    for (size_t i = 0; i < text.length; i++)
        state = byte_dfa_step(automaton, state, (unsigned char) text.bytes[i]);
    return state != NO_STATE && automaton->dfa.labels[state] &&
           lexer_winner(&build->lexer, automaton->dfa.labels[state]) == 0;
}

static void check_texts(const Build *build, const char *pattern, const char *texts, bool expected)
{
    for (size_t length = 0; *texts; texts += length + (texts[length] == ',')) {
        length = strcspn(texts, ",");
        if (matches(build, (Str){texts, length}) != expected) {
            fprintf(stderr, "%s should%s match '%.*s'\n", pattern, expected ? "" : " not",
                    (int) length, texts);
            CU_FAIL("wrong match");
        }
    }
}

/* The texts are lists between commas. A match takes in its trailing context. */
static void check(const char *declarations, const char *pattern, const char *yes, const char *no)
{
    const Build *build =
        build_text(format(test_arena, "%s\n%%%%\n%s f();\n", declarations, pattern), (Options){0});
    check_texts(build, pattern, yes, true);
    check_texts(build, pattern, no, false);
}

static void operators_bind_as_in_flex(void)
{
    check("", "foo|bar*", "foo,ba,barr", "foor,barbar");
    check("", "ab{2}c{1,2}d{2,}", "abbcdd,abbccddd", "ababcdd,abbcccdd,abbcd");
    check("%option posix", "ab{2}c", "ababc", "abbc");
    check("", "\"a*\"+\"\"", "a*,a*a*", "a,aa");
    check("", "a^b$c<d>", "a^b$c<d>", "abcd");
    check("", "a|b$", "a\n,b\n", "a,b$");
    check("", "a|(b$)", "a,b$", "b\n");
    check("", "(?#one)a(?#two\nlines)b", "ab", "a");
}

static void escapes_are_those_of_c(void)
{
    check("", "\\a\\b\\f\\r\\t\\v\\101\\x42\\q\\ \\\\", "\a\b\f\r\t\vABq \\", "");
    check("", "\\1011\\x4g\\377", "A1\4g\377", "");
    CU_ASSERT(matches(build_text("%%\na\\0[^x] f();\n", (Options){0}), (Str){"a\0\0", 3}));
}

static void classes_have_all_their_forms(void)
{
    check("", "[]a-c-]", "],a,b,-", "d");
    check("", "[^]^-]", "a,\n,\377", "],^,-");
    check("", "[--/ \"]", "-,.,/, ,\"", "0");
    check("", "[[:digit:][:^print:]x]", "5,\t,x,\200", "y, ");
    check("", "[[:alpha:]]{-}[[:lower:]]{+}[q]", "A,Z,q", "a");
    check("", "[^a]{-}[^a-c]", "b,c", "a,d");
    check("", "[[:punct:]][[:space:]][[:cntrl:]][[:xdigit:]]", "~\v\177f", "a\v\177f");
}

static void flags_apply_inside_their_group(void)
{
    check("", "(?i:a[b-c]\"d\"(?-i:e))f", "ABDef,acdef", "abdEf,abdeF");
    check("%option caseless", "[^a][[:upper:]]", "ba,BA", "aa,Aa");
    check("%option caseless nowarn", "[@-C]", "@,B", "b");
    check("", "(?s:.).", "\na", "a\n");
    check("", "(?x: a \" \" /* b */\n [ ] \\  )", "a   ", "a,ab");
}

static void definitions_expand_as_in_flex(void)
{
    check("D b|c", "x{D}+", "xb,xcb", "c");
    check("D b|c", "a/x{D}", "axb,ac", "axc");
    check("D a|b$", "x{D}", "xa\n,b\n", "xb\n");
    check("D ^a", "{D}b", "ab", "^ab");
    check("%option lex-compat\nD ab", "{D}+", "abb", "abab");
    check("A {B}x\nB y  \t", "(?i:{A})\"{B}\"[{B}]", "YX{B}{", "yxyy");
    check("S a\\ ", "{S}b", "a b", "ab");
}

static void definitions_are_text(void)
{
    check("D a)|(b", "({D})c", "ac,bc", "a");
    check("D ?i:a", "{D}b", "Ab,ab", "AB");
    check("D \"a", "{D}b\")", "a)b", "ab");
    check("%option lex-compat\nD [a-", "{D}]{D}c]", "-b,ac", "bb");
    check("D {E}\nE a+/x{F}\nF b|c", "{D}", "aaxb,ac", "axc");
    check("D a /* comment */", "{D}", "a", "b");
    check(" /*\nD a\nE b\n */\nE c", "{D}{E}", "ac", "ab");
}

static bool calls_yywrap(const char *options)
{
    const char *text = format(test_arena, "%%option %s\n%%%%\n", options);
    return !build_text(text, (Options){0})->spec->options.no_yywrap;
}

static void the_last_word_on_yywrap_stands(void)
{
    CU_ASSERT(calls_yywrap("main yywrap") && calls_yywrap("nomain"));
    CU_ASSERT_FALSE(calls_yywrap("yywrap main") || calls_yywrap("main nomain"));
}

static void check_action(const char *action)
{
    const Spec *spec =
        build_text(format(test_arena, "%%%%\na %s\nb g();\n", action), (Options){0})->spec;
    CU_ASSERT_EQUAL_FATAL(spec->actions.count, 2);
    CU_ASSERT(str_is(str_trim(spec->actions.items[0].code.span.text), action));
}

static void actions_are_read_as_c_and_cxx(void)
{
    check_action("{ f(\"}\\\"\", '}', '\\''); /* } */\n}");
    check_action("{ // it's }\n}");
    check_action("f(); // isn't {");
    check_action("f(1'000'000, '{', u8'{');");
    check_action("f(R\"x(\n)\" { )x\", LR\"({)\");");
    check_action("f(\"one \\\n{ two\");");
    check_action("if (x) {\n%%\n} else /* \n */ { [[y]] m4_dnl }");
}

static void code_goes_to_its_section(void)
{
    const Spec *spec =
        build_text("%top{\ntop('}');\n}\n one;\n%{\ntwo;\n%}\n/* three\n*/\n%%\n local;\n"
                   "a %{ if (x) { %}\n  /* after */\n  b |\n<<EOF>> f();\n%%\nend\n",
                   (Options){0})
            ->spec;
    CU_ASSERT(str_is(spec->top.items[0].span.text, "\ntop('}');\n"));
    CU_ASSERT_EQUAL(spec->declarations.count, 3);
    CU_ASSERT(str_is(spec->yylex_prologue.items[0].span.text, " local;\n"));
    CU_ASSERT(str_is(spec->actions.items[0].code.span.text, " if (x) { "));
    CU_ASSERT(!c_is_blank(spec->actions.items[0].code.span.text));
    CU_ASSERT(c_is_blank(spec->actions.items[0].code_after.items[0].span.text));
    CU_ASSERT_EQUAL(spec->rules.items[1].action, spec->conditions.items[0].eof_action);
    CU_ASSERT_EQUAL(spec->epilogue.items[0].line, 17);
}

static void scopes_add_their_conditions(void)
{
    const Spec *spec =
        build_text("%s S\n%x X Y\n%%\na ;\n<X>{\n b ;\n <Y>\n {\n c ;\n }\n <S>d ;\n}\n<*>e ;\n",
                   (Options){0})
            ->spec;
    const char *const active[] = {"1100", "0010", "0011", "0110", "1111"};
    CU_ASSERT_EQUAL_FATAL(spec->rules.count, COUNT_OF(active));
    for (size_t rule = 0; rule < COUNT_OF(active); rule++)
        for (ConditionId id = 0; id < 4; id++)
            CU_ASSERT_EQUAL(rule_is_active(spec, &spec->rules.items[rule], id),
                            active[rule][id] == '1');
}

static bool has_too_many_operators(const char *pattern, size_t count)
{
    Arena *arena = arena_new_root();
    Text text = {.arena = arena};
    Diagnostics diagnostics = {.arena = arena};
    for (size_t i = 0; i < count; i++)
        text_puts(&text, pattern);
    const Source *source = source_verbatim(arena, "pattern", text_str(&text));
    const bool too_many = !pattern_read(arena, source, &(Options){0}, &diagnostics) &&
                          strstr(diagnostics.list.items[0].message, "limit on size");
    arena_free(arena);
    return too_many;
}

static void each_use_of_a_class_counts_once(void)
{
    enum { MAX_OPERATORS = 10000000 };
    const Spec *spec = build_text("%%\n(?u:\\p{L}) ;\n", (Options){0})->spec;
    /* One operator joins each class to those before it. */
    const size_t room = (MAX_OPERATORS + 1) / (spec->rules.items[0].pattern.head->size + 1);
    CU_ASSERT_FALSE(has_too_many_operators("(?u:\\p{L})", room));
    CU_ASSERT_TRUE(has_too_many_operators("(?u:\\p{L})", room + 1));
}

const UnitTest unit_tests[] = {
    UNIT_TEST(operators_bind_as_in_flex),       UNIT_TEST(escapes_are_those_of_c),
    UNIT_TEST(classes_have_all_their_forms),    UNIT_TEST(flags_apply_inside_their_group),
    UNIT_TEST(definitions_expand_as_in_flex),   UNIT_TEST(actions_are_read_as_c_and_cxx),
    UNIT_TEST(code_goes_to_its_section),        UNIT_TEST(scopes_add_their_conditions),
    LONG_TEST(each_use_of_a_class_counts_once), UNIT_TEST(definitions_are_text),
    UNIT_TEST(the_last_word_on_yywrap_stands),  {0},
};
