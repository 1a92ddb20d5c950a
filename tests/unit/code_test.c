/* The answers that src/code gives about small pieces of C. */
#include "specs.h"
#include "unit.h"

#include "code/declarations.h"
#include "code/internals.h"
#include "code/shapes.h"

static const Shape *shapes_of(const char *spec)
{
    const Lexer *lexer = &build_text(spec, (Options){0})->lexer;
    return find_shapes(test_arena, &lexer->code, &lexer->usage);
}

static bool has_shape(const char *action, Form form, const char *value)
{
    const Shape shape = shapes_of(format(test_arena, "%%%%\na %s\n", action))[0];
    return shape.form == form && str_is(shape.value, value);
}

static void plain_actions_are_recognized(void)
{
    CU_ASSERT(has_shape("{ ; /* return 1; */ }", FORM_EMPTY, ""));
    CU_ASSERT(has_shape("return 0x10;", FORM_RETURN, "0x10"));
    CU_ASSERT(has_shape("{ return(('(')); }", FORM_RETURN, "'('"));
    CU_ASSERT(has_shape("return (NAME);", FORM_RETURN, "NAME"));
    CU_ASSERT(has_shape("return -1;", FORM_RETURN, ""));
    CU_ASSERT(has_shape("return (int) NAME;", FORM_RETURN, ""));
    CU_ASSERT(has_shape("return yy::parser::token::NAME;", FORM_RETURN, ""));
    CU_ASSERT(has_shape("return;", FORM_RETURN, ""));
    CU_ASSERT(has_shape("return yyleng;", FORM_OTHER, ""));
    CU_ASSERT(has_shape("return (unsigned char) *yytext;", FORM_OTHER, ""));
    CU_ASSERT(has_shape("return TOKEN(A);", FORM_OTHER, ""));
    CU_ASSERT(has_shape("return --depth;", FORM_OTHER, ""));
    CU_ASSERT(has_shape("return 1; f();", FORM_OTHER, ""));
}

static void no_return_is_plain_if_it_is_a_macro(void)
{
    CU_ASSERT_EQUAL(shapes_of(" #define return(t) return last = t\n%%\na return(1);\n")[0].form,
                    FORM_OTHER);
    CU_ASSERT_EQUAL(shapes_of(" #define DONE return(1)\n%%\na return(1);\n")[0].form, FORM_RETURN);
}

static bool are_alike_around(const char *value, const char *action)
{
    const Shape *shapes = shapes_of(
        format(test_arena, "%%%%\na return %s;\nb %s\nc return %s;\n", value, action, value));
    return shapes[0].meaning == shapes[2].meaning;
}

static void a_declaration_parts_the_returns_of_a_name(void)
{
    static const char *const may_declare[] = {
        "static int n;",
        "n++; T n;",
        "DECLARE(n);",
        "DECLARE",
        "if (a) { f(); } T *n;",
        "again: ; T n;",
        "::T n;",
        "[[maybe_unused]] T n;",
        "a = sizeof(enum { n });",
        "%{\n#if A\nT n;\n#endif\n%}",
        "%{ { T n; %}",
        "%{ } %}",
    };
    static const char *const do_not[] = {
        "{ static int n; f(n); }",
        "for (int n = 0; f(n); g(n)) h(n);",
        "if (a) f(); else { g(); } do f(); while (a);",
        "BEGIN(0); ECHO; yyless(1); unput('a');",
        "*p++ = 1; ++n; (void) f();",
        "n <<= 1; n--; a.b = 1; p->f(); a[0] = 1;",
    };
    for (size_t i = 0; i < COUNT_OF(may_declare); i++) {
        CU_ASSERT_FALSE(are_alike_around("n", may_declare[i]));
        CU_ASSERT(are_alike_around("'n'", may_declare[i]));
    }
    for (size_t i = 0; i < COUNT_OF(do_not); i++)
        CU_ASSERT(are_alike_around("n", do_not[i]));
}

static bool declares_x(const char *code)
{
    const Names names = find_declared_names(test_arena, str_of(code));
    for (size_t i = 0; i < names.count; i++)
        if (str_is(names.items[i], "x"))
            return true;
    return false;
}

static void declared_names_are_found(void)
{
    CU_ASSERT(declares_x("f(); T x;"));
    CU_ASSERT(declares_x("static const char *const x UNUSED = 0;"));
    CU_ASSERT(declares_x("int a[] = {1, 2}, b = f(1, 2), *x;"));
    CU_ASSERT(declares_x("int f(int a, struct s *x) {}"));
    CU_ASSERT(declares_x("int f(void) {} T x;"));
    CU_ASSERT(declares_x("for (int x = 0;;) {}"));
    CU_ASSERT(declares_x("typedef enum e { a = 1, x } t;"));
    CU_ASSERT(declares_x("struct { int a; } x;"));
    CU_ASSERT(declares_x("struct x { int a; };"));
    CU_ASSERT_FALSE(declares_x("struct x *p;"));
    CU_ASSERT_FALSE(declares_x("int a = x, b = f(1, x), c = (int) x, d[] = {1, x}; x = 1;"));
    CU_ASSERT_FALSE(declares_x("enum { a = x };"));
    CU_ASSERT_FALSE(declares_x("if (a) x = 1; else x = a * x; return x;"));
    CU_ASSERT_FALSE(declares_x("switch (a) { case x: *x = sizeof x; }"));
}

/* The names, with a question mark after each that is only there to quiet a compiler. */
static bool has_internals(const char *code, const char *expected)
{
    UserCode user_code = {0};
    Text names = {.arena = test_arena};
    PUSH(test_arena, user_code.pieces, (Piece){PLACE_DECLARATIONS, {NULL, str_of(code)}});
    const Internals internals = find_internals(test_arena, &user_code);
    for (const Internal *found = internals.items; found < END(internals); found++)
        text_printf(&names, "%.*s%s", STR_ARG(found->name.text), found->is_idle ? "?" : "");
    return str_is(text_str(&names), expected);
}

static void internals_are_told_from_the_users_names(void)
{
    CU_ASSERT(has_internals("f(yyg->yy_lp);", "yy_lp"));
    CU_ASSERT(has_internals("f(((struct yyguts_t *) s)->yy_lp);", "yy_lp"));
    CU_ASSERT(has_internals("f(own->yy_lp, own.yy_lp);", ""));
    CU_ASSERT(has_internals("(void) sizeof(yy_lp); yy_lp = yy_lp + 0;", "yy_lp?"));
    CU_ASSERT(has_internals("(void) yy_lp; yy_lp = yy_lp + 1;", "yy_lp"));
    CU_ASSERT(has_internals("(void) yy_lp++;", "yy_lp"));
    CU_ASSERT(has_internals("if (0) { goto find_rule; }", "find_rule?"));
    CU_ASSERT(has_internals("int find_rule; if (a) goto find_rule;", "find_rule"));
    CU_ASSERT(has_internals("goto find_rule; find_rule: ;", ""));
    CU_ASSERT(has_internals("#define F(yy_lp) yy_lp\n#ifdef yy_ec\n", ""));
    CU_ASSERT(has_internals("#define F (yy_lp)\n", "yy_lp"));
    CU_ASSERT(has_internals("#define YY_INPUT(a, b, c) f(i, yyg->dest)\nf(source);", "i"));
}

const UnitTest unit_tests[] = {
    UNIT_TEST(plain_actions_are_recognized),
    UNIT_TEST(no_return_is_plain_if_it_is_a_macro),
    UNIT_TEST(a_declaration_parts_the_returns_of_a_name),
    UNIT_TEST(declared_names_are_found),
    UNIT_TEST(internals_are_told_from_the_users_names),
    {0},
};
