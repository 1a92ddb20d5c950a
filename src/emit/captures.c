#include "emit/captures.h"

#include "captures/uses.h"
#include "emit/tagger_text.h"
#include "plan/exits.h"

#define MARGIN "            "

void write_taggers(Output *output, const Lexer *lexer)
{
    for (RuleId rule = 0; rule < lexer->spec->rules.count; rule++) {
        if (!has_tagger(lexer, rule))
            continue;
        const RuleCaptures *captures = captures_to_find(lexer, rule);
        text_printf(&output->text, "\nYYM_TAGGER(yym_tag_rule_%lu)\n", (unsigned long) rule + 1);
        write_tagger(&output->text, &captures->tagger, lexer->usage.reject);
    }
}

static void write_bound(Text *out, Bound bound)
{
    if (bound.origin == FROM_TAG)
        text_printf(out, ", yym_tags[%lu] + ", (unsigned long) bound.tag);
    else
        text_puts(out, bound.origin == FROM_END ? ", YYM_MATCH_LENGTH - " : ", ");
    text_number(out, bound.offset);
}

static void write_search(Text *out, RuleId rule, const RuleCaptures *captures)
{
    const CaptureLayout *layout = &captures->layout;
    if (layout->tag_count)
        text_printf(out,
                    MARGIN "    int yym_tags[%lu];\n" MARGIN
                           "    yym_tag_rule_%lu(yym_tags, YYM_TAGGER_ARGUMENTS);\n",
                    (unsigned long) captures->tagger.register_count, (unsigned long) rule + 1);
    for (CaptureId id = 0; id < layout->names.keys.count; id++) {
        const Extent extent = layout->extents[id];
        text_printf(out, MARGIN "    YYM_SET_PART(yym_capture_%.*s, ",
                    STR_ARG(layout->names.keys.items[id]));
        if (extent.opening.origin == FROM_TAG)
            text_printf(out, "yym_tags[%lu] >= 0", (unsigned long) extent.opening.tag);
        else
            text_putc(out, '1');
        write_bound(out, extent.opening);
        write_bound(out, extent.closing);
        text_puts(out, ");\n");
    }
}

bool open_captures(Output *output, const Lexer *lexer, RuleId first, RuleId limit)
{
    Text *out = &output->text;
    Interner names = {.arena = out->arena};
    for (RuleId rule = first; rule < limit; rule++)
        if (captures_to_find(lexer, rule))
            gather_capture_names(&lexer->captures, rule, rule + 1, &names);
    if (names.keys.count == 0)
        return false;

    output_resume(output);
    text_puts(out, MARGIN "{\n");
    for (const Str *name = names.keys.items; name < END(names.keys); name++)
        text_printf(out, MARGIN "struct yym_part yym_capture_%.*s YYM_UNUSED;\n", STR_ARG(*name));
    text_puts(out, MARGIN "YYM_BEGIN_CAPTURES();\n");
    for (const Str *name = names.keys.items; name < END(names.keys); name++)
        text_printf(out, MARGIN "YYM_NO_PART(yym_capture_%.*s);\n", STR_ARG(*name));

    /* Even an only rule is asked for, since the action before may fall into this one. */
    for (RuleId rule = first; rule < limit; rule++) {
        if (!captures_to_find(lexer, rule))
            continue;
        text_printf(out, MARGIN "if (yym_case == %lu) {\n",
                    (unsigned long) lexer->dispatch.case_of[rule]);
        write_search(out, rule, captures_to_find(lexer, rule));
        text_puts(out, MARGIN "}\n");
    }
    return true;
}
