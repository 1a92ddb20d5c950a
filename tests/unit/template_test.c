/* The specializer of the runtime, on small files of its own. */
#include "emit/template.h"
#include "emit/unused_macros.h"
#include "unit.h"

#include <stdio.h>

static const char *const *lines_of(const char *text)
{
    ARRAY(const char *) lines = {0};
    for (const char *end; (end = strchr(text, '\n')); text = end + 1)
        PUSH(test_arena, lines, str_to_c(test_arena, str_between(text, end)));
    PUSH(test_arena, lines, NULL);
    return lines.items;
}

static bool fill_slot(Template *template, Str name)
{
    const Source *source = source_verbatim(test_arena, "user.l", str_of("#define YYM_USERS\n"));
    if (str_is(name, "code.h"))
        output_code(
            &template->output,
            (Code){.span = {.source = source, .text = source->text}, .file = "user.l", .line = 7});
    return str_is(name, "code.h");
}

/* The text is main.c, and may include the other files here. */
static Template expand(const char *text)
{
    const RuntimeFile files[] = {
        {"main.c", lines_of(text)},
        {"once.h", lines_of("#ifndef MINLEX_ONCE_H\n#define MINLEX_ONCE_H\nint once;\n#endif\n")},
        {"dialect.h",
         lines_of("#define G(field) g->field\n#define AND_SELF , self\n#define GUTS\n")},
        {"bad/dialect.h", lines_of("int code;\n")},
        {0}};
    Template template = template_begin(test_arena, files, "out.c", fill_slot);

    template_replace(&template, "MINLEX_ON", "1");
    template_replace(&template, "MINLEX_OFF", "0");
    template_replace(&template, "MINLEX_TYPE", "char *");
    template_assume(&template, "YYM_SAME", true);
    template_assume(&template, "YYM_SAME", true);
    template_assume(&template, "YYM_VARIES", true);
    template_assume(&template, "YYM_VARIES", false);
    text_puts(&template.output.text, "");
    template_expand(&template, "main.c");
    return template;
}

static bool is(Str actual, const char *expected)
{
    if (!str_is(actual, expected))
        fprintf(stderr, "expected:\n%sactual:\n%.*s", expected, STR_ARG(actual));
    return str_is(actual, expected);
}

static bool gives(const char *text, const char *expected)
{
    const Template template = expand(text);
    return is(text_str(&template.output.text), expected);
}

static bool is_refused(const char *text, const char *reason)
{
    const Template template = expand(text);
    const char *const error = strstr(template.output.text.bytes, "#error ");
    return error && strstr(error, reason);
}

static bool is_pruned_to(const char *text, const char *expected)
{
    const Template template = expand(text);
    return is(without_unused_macros(&template.output), expected);
}

static const char *choice(const char *condition)
{
    return format(test_arena, "#if %s\nyes\n#else\nno\n#endif\n", condition);
}

/* The compiler works out the same condition. */
#define AGREES(condition)                                                                          \
    CU_ASSERT(gives(choice(spelt(#condition)), (condition) ? "yes\n" : "no\n"))

static const char *spelt(const char *condition)
{
    Text text = {.arena = test_arena};
    for (const char *p = condition; *p; p++) {
        if (*p == '0' || *p == '1')
            text_puts(&text, *p == '1' ? "MINLEX_ON" : "MINLEX_OFF");
        else
            text_putc(&text, *p);
    }
    return text.bytes;
}

static void conditions_mean_what_they_do_in_c(void)
{
    AGREES(1);
    AGREES(!1);
    AGREES(!!1);
    AGREES(0 || 1);
    AGREES(0 && (0 || 1));
    AGREES((1 || 1) && 0);
    AGREES(!(0 || 1) || 0);
    AGREES(!(1 && (0 || !(1))));
    CU_ASSERT(gives(choice(spelt("1 || 1 && 0")), "yes\n"));
    CU_ASSERT(gives(choice(spelt("0 && 0 || 1")), "yes\n"));
    CU_ASSERT(gives(choice("YYM_SAME"), "yes\n"));
}

static void only_the_first_true_branch_is_kept(void)
{
    CU_ASSERT(gives("#if MINLEX_OFF\na\n#elif MINLEX_ON\nb\n#elif MINLEX_ON\nc\n#else\nd\n#endif\n",
                    "b\n"));
    CU_ASSERT(
        gives("#if MINLEX_OFF\n#ifdef X\n#if MINLEX_ON\na\n#endif\n#else\nb\n#endif\n#endif\nc\n",
              "c\n"));
}

static void what_is_not_known_is_left_to_the_compiler(void)
{
    CU_ASSERT(gives(choice("YYM_VARIES"), choice("YYM_VARIES")));
    CU_ASSERT(gives(choice("YYM_SAME > 8"), choice("YYM_SAME > 8")));
    CU_ASSERT(gives(choice("MINLEX_OFF || defined X"), choice("defined X")));
    CU_ASSERT(gives(choice("MINLEX_ON && !MINLEX_OFF && defined X"), choice("defined X")));
    CU_ASSERT(gives(choice("MINLEX_ON || defined X"), "yes\n"));
    CU_ASSERT(gives(choice("MINLEX_OFF && defined X"), "no\n"));
    CU_ASSERT(gives(choice("MINLEX_OFF && X || Y"), choice("0 && X || Y")));
}

static void words_are_replaced(void)
{
    CU_ASSERT(gives("MINLEX_TYPE p, MY_MINLEX_ON;\n", "char *p, MY_MINLEX_ON;\n"));
    CU_ASSERT(gives("#include \"dialect.h\"\n    GUTS;\nf(G(x) AND_SELF);\n", "f(g->x, self);\n"));
    CU_ASSERT(gives("#define YYM_IDLE\nf(YYM_IDLE);\n", "#define YYM_IDLE\nf();\n"));
    CU_ASSERT(gives("#ifdef X\n#define YYM_IDLE\n#endif\nYYM_IDLE\n",
                    "#ifdef X\n#define YYM_IDLE\n#endif\nYYM_IDLE\n"));
}

static void a_file_is_printed_once(void)
{
    CU_ASSERT(gives("#include \"once.h\"\n#include \"once.h\"\n#include <stdio.h>\n",
                    "int once;\n#include <stdio.h>\n"));
    CU_ASSERT(gives("struct s {\n#include \"once.h\"\n};\nint after;\n",
                    "struct s {\n    int once;\n};\nint after;\n"));
}

static void faults_are_refused(void)
{
    CU_ASSERT(!is_refused(choice("MINLEX_ON"), ""));
    CU_ASSERT(is_refused("int x = MINLEX_ONN;\n", "unknown setting: MINLEX_ONN"));
    CU_ASSERT(is_refused(choice("MINLEX_ONN"), "unknown setting: MINLEX_ONN"));
    CU_ASSERT(is_refused(choice("MINLEX_ON || MINLEX_ONN"), "unknown setting: MINLEX_ONN"));
    CU_ASSERT(
        is_refused("#if MINLEX_OFF\n#elif defined X\n#endif\n", "cannot decide: #elif defined X"));
    CU_ASSERT(is_refused("#if MINLEX_OFF\n#elif (MINLEX_ON\n#endif\n", "cannot decide"));
    CU_ASSERT(is_refused("#endif\n", "no #if is open"));
    CU_ASSERT(is_refused("#else\n", "no #if is open"));
    CU_ASSERT(is_refused("#if MINLEX_ON\n", "an #if is left open: main.c"));
    CU_ASSERT(is_refused("#include \"none.h\"\n", "unknown file: none.h"));
    CU_ASSERT(is_refused("#include \"spec/none.h\"\n", "unknown file: spec/none.h"));
    CU_ASSERT(is_refused("#include \"bad/dialect.h\"\n", "may only define macros: int code;"));
}

static void unused_macros_are_dropped(void)
{
    CU_ASSERT(is_pruned_to("#define YYM_A YYM_B\n#define YYM_B(x) \\\n    x\n#define YY_C 1\n",
                           "#define YY_C 1\n"));
    CU_ASSERT(
        is_pruned_to("#define YYM_A 1\n#define YYM_AB 2\nYYM_AB\n", "#define YYM_AB 2\nYYM_AB\n"));
    CU_ASSERT(is_pruned_to("#define YYM_A_B 1\nYYM_A_##x\n", "#define YYM_A_B 1\nYYM_A_##x\n"));
    CU_ASSERT(
        is_pruned_to("int a;\n\n/* Why. */\n#define YYM_A 1\n\nint b;\n", "int a;\n\nint b;\n"));
    CU_ASSERT(is_pruned_to("#define YYM_A 1\n#include \"spec/code.h\"\nint b;\n",
                           "#line 7 \"user.l\"\n#define YYM_USERS\n#line 4 \"out.c\"\nint b;\n"));
}

const UnitTest unit_tests[] = {UNIT_TEST(conditions_mean_what_they_do_in_c),
                               UNIT_TEST(only_the_first_true_branch_is_kept),
                               UNIT_TEST(what_is_not_known_is_left_to_the_compiler),
                               UNIT_TEST(words_are_replaced),
                               UNIT_TEST(a_file_is_printed_once),
                               UNIT_TEST(faults_are_refused),
                               UNIT_TEST(unused_macros_are_dropped),
                               {0}};
