#include "emit/matcher.h"

#include "emit/table_text.h"
#include "emit/template.h"

typedef struct {
    Template template;
    const Tables *tables;
} Matcher;

static bool fill_slot(Template *template, Str name)
{
    if (str_is(name, "automaton.h"))
        write_tables(&template->output.text, ((const Matcher *) template)->tables, "const",
                     "yym_tables");
    return str_is(name, "automaton.h") || str_is(name, "settings.h");
}

Str emit_matcher(Arena *arena, const MatcherPlan *plan)
{
    const Spelling spelling = plan->spelling;
    const char *name = plan->name;
    Matcher matcher = {template_begin(arena, runtime_files, NULL, fill_slot), &plan->tables};
    Template *template = &matcher.template;

    template_replace(template, "MINLEX_BYTES", spelling == SPELLED_IN_BYTES ? "1" : "0");
    template_replace(template, "MINLEX_CHARACTERS", spelling == SPELLED_IN_CHARACTERS ? "1" : "0");
    template_replace(template, "MINLEX_WORDS", spelling == SPELLED_IN_WORDS ? "1" : "0");
    template_replace(template, "MINLEX_MATCH", name);
    template_replace(template, "MINLEX_MATCH_PREFIX", format(arena, "%s_prefix", name));
    template_replace(template, "MINLEX_MATCH_SYMBOL", format(arena, "%s_symbol", name));
    template_replace(template, "MINLEX_MATCH_SYMBOLS", format(arena, "%s_symbols", name));
    template_expand(template, "automaton/matcher.c");
    return text_str(&template->output.text);
}
