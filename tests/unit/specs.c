#include "specs.h"

#include "unit.h"

#include <stdio.h>

const Build *build_text(const char *text, Options options)
{
    const Source *source = source_verbatim(test_arena, "test.l", str_of(text));
    Diagnostics diagnostics = {.arena = test_arena};
    const Build *build =
        build_scanner(test_arena, &(BuildRequest){&source, 1, &options, NULL}, &diagnostics);
    if (!build) {
        Text problems = {.arena = test_arena};
        render_diagnostics(&problems, &diagnostics, "test", false);
        fputs(problems.bytes, stderr);
    }
    CU_ASSERT_PTR_NOT_NULL_FATAL(build);
    return build;
}

#define ONE_OF(words) ((words)[random_below(COUNT_OF(words))])

static void add_pattern(Text *text, unsigned depth)
{
    static const char *const atoms[] = {"a",    "b",    "c",         "\\n",  ".",
                                        "[ab]", "[^a]", "\"abcab\"", "\"\"", "\\0"};
    static const char *const repeats[] = {"*", "+", "?", "{2}", "{0,2}", "{2,}", "{1,5}"};
    const unsigned form = depth ? random_below(6) : 0;
    if (form == 0) {
        text_puts(text, ONE_OF(atoms));
        return;
    }
    text_putc(text, '(');
    add_pattern(text, depth - 1);
    if (form <= 4) {
        text_puts(text, form == 4 ? "|" : "");
        add_pattern(text, depth - 1);
    }
    text_printf(text, ")%s", form == 5 ? ONE_OF(repeats) : "");
}

const char *random_spec(void)
{
    static const char *const starts[] = {"",    "",     "",    "^",          "<S>",
                                         "<X>", "<X>^", "<*>", "<INITIAL,X>"};
    static const char *const actions[] = {"",          "return 1;", "{ return 1; }",
                                          "return 2;", "f();",      "|"};
    Text text = {.arena = test_arena};
    text_puts(&text, "%s S\n%x X\n%%\n");
    for (unsigned rules = 1 + random_below(6); rules > 0; rules--) {
        text_puts(&text, ONE_OF(starts));
        add_pattern(&text, 3);
        const unsigned ending = random_below(8);
        text_puts(&text, ending == 0 ? "$" : ending == 1 ? "/" : "");
        if (ending == 1)
            add_pattern(&text, 2);
        text_printf(&text, " %s\n", rules > 1 ? ONE_OF(actions) : "g();");
    }
    return text.bytes;
}
