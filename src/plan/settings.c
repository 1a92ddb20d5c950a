#include "plan/settings.h"

#include "plan/plan.h"
#include "plan/slice_settings.h"

/* Reentrant scanners that share the name of their struct have a memo of at least this size. */
enum { COMMON_MEMO_SIZE = 16 };

static bool omits_input(const Options *options)
{
    return options_omit(options, "input") || options_omit(options, "yyinput");
}

static bool keeps(const Options *options, const char *function)
{
    if (options->cplusplus && !str_starts_with(str_of(function), "yy"))
        return true; /* the class declares its members whatever the options */
    if (strcmp(function, "input") == 0 && (options->push || omits_input(options)))
        return false;
    if (strcmp(function, "unput") == 0 && options_omit(options, "yyunput"))
        return false;
    return !options_omit(options, function);
}

static bool has_private_guts(const Lexer *lexer)
{
    const Options *options = &lexer->spec->options;
    return options->reentrant && has_prefix(options) && !lexer->usage.shares_guts;
}

static bool has_common_guts(const Lexer *lexer)
{
    const Options *options = &lexer->spec->options;
    return options->reentrant && !options->slice && !has_private_guts(lexer);
}

static bool has_taggers(const Lexer *lexer)
{
    for (RuleId rule = 0; rule < lexer->spec->rules.count; rule++)
        if (has_tagger(lexer, rule))
            return true;
    return false;
}

void add_switch(Arena *arena, Settings *settings, const char *name, bool is_on)
{
    PUSH(arena, *settings, ((Setting){format(arena, "MINLEX_%s", name), is_on ? "1" : "0"}));
}

static void add_shortcut_switches(Arena *arena, Settings *settings, const Plan *plan)
{
    bool accepts = false;
    bool jumps = false;
    bool resumes = false;
    bool switches = false;
    for (const Variant *variant = plan->variants; variant < plan->variants + plan->variant_count;
         variant++) {
        const Shortcuts *shortcuts = &variant->encoding->shortcuts;
        for (BlockId id = 0; id < shortcuts->blocks.count; id++) {
            const Block *block = &shortcuts->blocks.items[id];
            accepts = accepts || block->lexicon != NO_LEXICON ||
                      (block->kind == BLOCK_ACCEPT && variant->exits[id].kind != EXIT_TO_ACTION);
            resumes = resumes || block->kind == BLOCK_RESUME || block->kind == BLOCK_STUCK;
            jumps = jumps || variant->exits[id].kind >= EXIT_TO_ACTION;
            switches = switches || block->is_switch;
        }
    }
    add_switch(arena, settings, "SHORTCUTS_ACCEPT", accepts);
    add_switch(arena, settings, "SHORTCUTS_JUMP", jumps);
    add_switch(arena, settings, "SHORTCUTS_RESUME", resumes);
    add_switch(arena, settings, "SHORTCUTS_SPAN", plan->spans.count > 0);
    add_switch(arena, settings, "SHORTCUTS_SWITCH", switches);
}

static void add_switches(Arena *arena, Settings *settings, const Plan *plan)
{
    const Lexer *lexer = plan->lexer;
    const Options *options = &lexer->spec->options;
    const Usage *usage = &lexer->usage;
    const struct {
        const char *name;
        bool is_on;
    } switches[] = {
        {"ALWAYS_INTERACTIVE", options->always_interactive},
        {"ARRAY", options->array},
        {"ASKS_YYMORE", usage->names_yymore || options->yymore == CHOICE_ON},
        {"BACKS_UP", plan->backs_up},
        {"BATCH", options->interactive == CHOICE_OFF},
        {"BEHIND_RANGES", lexer->rules.behind.first_keys.count > 0},
        {"BISON_BRIDGE", options->bison_bridge},
        {"BISON_LOCATIONS", options->bison_locations},
        {"CAPTURES", lexer->captures.of_rule != NULL},
        {"CONDITIONS", lexer->spec->conditions.count > 1},
        {"CONDITION_NAMES", options->condition_names},
        {"CUTS", lexer->dispatch.first_cut < lexer->dispatch.first_give_back},
        {"CUT_SEARCH", lexer->rules.nfa.starts.count > lexer->rules.scanning_start_count},
        {"CXX", options->cplusplus},
        {"DEBUG", options->debug},
        {"EARLY_ARRAY", options->array && usage->asks_array_size && !usage->sets_array_size},
        {"EXTERN_C", options->extern_c},
        {"GIVE_BACKS", lexer->dispatch.first_give_back < lexer->dispatch.limit},
        {"HOOKS", usage->action_hooks},
        {"INTERACTIVE", options->interactive == CHOICE_ON},
        {"LANES", plan->lanes.verdict == LANES_PLANNED},
        {"LEX_COMPAT", options->lex_compat},
        {"LINE_STARTS", lexer->rules.has_line_starts},
        {"LOCATIONS", options->locations},
        {"LOCATION_TYPE", options->location_type != NULL},
        {"LOOK_AHEAD", lexer_looks_ahead(lexer)},
        {"LOOK_BEHIND", lexer_looks_behind(lexer)},
        {"MAIN", options->main},
        {"MAX_TOKEN", options->max_token > 0},
        {"MEMO", plan->memo.size > 0},
        {"MEMO_FIELD", plan->memo.size > 0 || has_common_guts(lexer)},
        {"NEVER_INTERACTIVE", options->never_interactive},
        {"NO_DEFAULT", options->no_default_rule},
        {"NO_EXIT", options->no_exit},
        {"NO_INPUT", omits_input(options)},
        {"NO_YYWRAP", options->no_yywrap},
        {"OWN_REWIND", usage->rewinds_lines},
        {"OWN_TOKEN", usage->makes_tokens},
        {"PLAIN", !options->reentrant && !options->cplusplus},
        {"PREFIXED", has_prefix(options)},
        {"PRIVATE_GUTS", has_private_guts(lexer)},
        {"PROLOGUE", lexer->spec->yylex_prologue.count > 0},
        {"PUSH", options->push},
        {"PUSH_STRING", options->push_string},
        {"READ", options->use_read},
        {"REENTRANT", options->reentrant},
        {"REJECT", usage->reject},
        {"SCANS_MEMORY", keeps(options, "yy_scan_buffer") || keeps(options, "yy_scan_bytes") ||
                             keeps(options, "yy_scan_string")},
        {"SENTINEL", !options->slice},
        {"SKIP_BOM", options->skip_bom},
        {"STACK", options->stack || options->cplusplus},
        {"STDINIT", options->stdinit},
        {"TAB_SIZE", options->tab_size > 1},
        {"TAGGERS", has_taggers(lexer)},
        {"UNICODE", options->unicode},
        {"UNISTD", !options->no_unistd},
        {"VALUE_TYPE", options->value_type != NULL},
        {"WINCOMPAT", options->wincompat},
        {"YYCLASS", options->yyclass != NULL},
        {"YYLINENO", options->yylineno},
        {"YYMORE", usage->yymore},
    };
    for (size_t i = 0; i < COUNT_OF(switches); i++)
        add_switch(arena, settings, switches[i].name, switches[i].is_on);
    for (const Option *option = option_table; option < option_table + option_count; option++)
        if (option->kind == OPTION_FUNCTION &&
            !find_word(str_of(option->name), "yyinput yyunput", ' ', NULL)) /* are synonyms */
            add_switch(arena, settings, format(arena, "KEEP_%s", option->name),
                       keeps(options, option->name));
}

static const char *or_else(const char *text, const char *otherwise)
{
    return text ? text : otherwise;
}

static void add_words(Arena *arena, Settings *settings, const Plan *plan)
{
    static const char *const cells[] = {
        [1] = "unsigned char", [2] = "unsigned short", [4] = "size_t"};
    const Options *options = &plan->lexer->spec->options;
    const bool is_common = has_common_guts(plan->lexer);
    const uint32_t memo_size =
        is_common && plan->memo.size < COMMON_MEMO_SIZE ? COMMON_MEMO_SIZE : plan->memo.size;
    const Setting words[] = {
        {"MINLEX_BEFORE",
         plan->lexer->rules.behind.first_keys.count ? "unsigned long" : "unsigned char"},
        {"MINLEX_CLASS_GUARD", format(arena, "YYM_HAS_CLASS_%sFlexLexer", options->prefix)},
        {"MINLEX_DECLARED_EXTRA_TYPE", "YY_EXTRA_TYPE"},
        {"MINLEX_EXTRA_TYPE", or_else(options->extra_type, "void *")},
        {"MINLEX_MEMO_CELL", is_common ? "size_t" : cells[plan->memo.width]},
        {"MINLEX_MEMO_SIZE", format(arena, "%lu", (unsigned long) memo_size)},
        {"MINLEX_TEXT_TYPE", options->slice ? "const char *" : "char *"},
        /* These two options must see every match that backs up. */
        {"MINLEX_UNWATCHED_LOOK_AHEAD", options->debug || options->max_token ? "0"
                                        : plan->memo.size ? "YYM_SHORT_LOOK_AHEAD"
                                                          : "YYM_INT_MAX"},
        {"MINLEX_YYCLASS_NAME", or_else(options->yyclass, "yyFlexLexer")},
        {"MINLEX_YYLTYPE", or_else(options->location_type, "YYLTYPE")},
        {"MINLEX_YYSTYPE", or_else(options->value_type, "YYSTYPE")},
        {"MINLEX_YYWRAP", with_prefix(arena, options, "yywrap")},
    };
    for (size_t i = 0; i < COUNT_OF(words); i++)
        PUSH(arena, *settings, words[i]);
}

Settings choose_settings(Arena *arena, const Plan *plan)
{
    Settings settings = {0};
    add_switches(arena, &settings, plan);
    add_shortcut_switches(arena, &settings, plan);
    add_words(arena, &settings, plan);
    if (plan->lexer->spec->options.slice)
        add_slice_settings(arena, &settings, plan->lexer);
    return settings;
}
