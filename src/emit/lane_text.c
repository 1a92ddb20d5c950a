#include "emit/lane_text.h"

#include "code/c_tokens.h"
#include "emit/table_text.h"

enum { YIELDS_PER_LINE = 8 };

static void write_begin_proof(Text *out, const Plan *plan)
{
    const U32Array *begun = &plan->lanes.begun;
    text_puts(out, "#define YYM_BEGINS_ARE_PLAIN (1");
    for (size_t i = 0; i < begun->count; i++)
        text_printf(out, " \\\n    && YYM_SPELT_ALIKE((BEGIN(%.*s)), (YYM_BEGIN(%lu)))",
                    STR_ARG(plan->lexer->spec->conditions.items[begun->items[i]].name.text),
                    (unsigned long) begun->items[i]);
    text_puts(out, ")\n");
}

static void write_scope_proof(Text *out, const Names *assumed_no_macros)
{
    for (size_t i = 0; i < assumed_no_macros->count; i++)
        text_printf(out, "%sdefined %.*s", i ? " || \\\n    " : "#if ",
                    STR_ARG(assumed_no_macros->items[i]));
    if (assumed_no_macros->count > 0)
        text_puts(out, "\n#undef YYM_IF_NAMED_CONSTANT /* an action may declare the name */\n"
                       "#define YYM_IF_NAMED_CONSTANT(yym_name) 0\n#endif\n");
}

static void write_constant(Text *out, size_t id, Str value)
{
    if (!is_c_identifier(value)) {
        text_printf(out, "#define YYM_KIND_%zu YYM_IF_CONSTANT(%.*s)\n", id, STR_ARG(value));
        return;
    }
    text_printf(out,
                "#ifdef %.*s\n#define YYM_KIND_%zu YYM_IF_NUMBER((%.*s), (%.*s))\n"
                "#else\n#define YYM_KIND_%zu YYM_IF_NAMED_CONSTANT(%.*s)\n#endif\n",
                STR_ARG(value), id, STR_ARG(value), STR_ARG(value), id, STR_ARG(value));
}

/* A kind of 0 defers the match. That of a skipped match is never seen. */
static void write_kind(Text *out, Yield yield)
{
    if (yield >= FIRST_CONSTANT_YIELD) {
        text_puts(out, "YYM_KIND_");
        text_number(out, yield - FIRST_CONSTANT_YIELD);
    } else {
        text_number(out, yield > YIELD_FIRST_BYTE ? yield - YIELD_FIRST_BYTE : yield == YIELD_SKIP);
    }
}

static void write_advance(Text *out, Yield yield)
{
    text_puts(out, yield > YIELD_SKIP ? "YYM_KEEP" : "0");
}

static void write_each(Text *out, const U32Array *yields, void (*write)(Text *, Yield))
{
    text_puts(out, "    {");
    for (size_t i = 0; i < yields->count; i++) {
        text_puts(out, i == 0 ? "" : i % YIELDS_PER_LINE ? ", " : ",\n     ");
        write(out, yields->items[i]);
    }
    text_putc(out, '}');
}

static void write_yields(Text *out, const U32Array *yields)
{
    /* An even count of ints leaves the struct without padding. */
    text_printf(
        out,
        "static const struct {\n"
        "    size_t yym_advance[%zu]; /* how far a match that ends here moves the output */\n"
        "    int yym_kind[%zu]; /* what it returns, or 0 if it is deferred */\n"
        "} yym_yields = {\n",
        yields->count, yields->count + yields->count % 2);
    write_each(out, yields, write_advance);
    text_puts(out, ",\n");
    write_each(out, yields, write_kind);
    text_puts(out, "};\n");
}

void write_lanes(Output *output, const Plan *plan)
{
    const Lanes *lanes = &plan->lanes;
    Text *out = &output->text;

    write_begin_proof(out, plan);
    write_scope_proof(out, &lanes->assumed_no_macros);
    for (size_t id = 0; id < lanes->constants.count; id++)
        write_constant(out, id, lanes->constants.items[id]);
    text_putc(out, '\n');
    write_tables(out, &lanes->loop.tables, "const", "yym_lanes");
    write_yields(out, &lanes->loop.yields);
}
