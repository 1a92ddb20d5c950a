#include "emit/features.h"

#include "emit/actions.h"
#include "emit/captures.h"
#include "lexer/look_ahead.h"

#include <string.h>

static bool has_unbounded_look_ahead(Arena *arena, const Lexer *lexer)
{
    Arena *scratch = arena_new(arena);
    const Dfa *dfa = &lexer->exact.dfa;
    const bool *backs_up = find_backing_up(scratch, dfa, lexer->rules.scanning_start_count);
    const bool result = any_state(dfa, find_unbounded_look_ahead(scratch, dfa, backs_up));
    arena_free(scratch);
    return result;
}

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

bool has_prefix(const Options *options)
{
    return strcmp(options->prefix, "yy") != 0;
}

void enable_features(Template *template, const Lexer *lexer)
{
    Arena *arena = template->output.text.arena;
    const Options *options = &lexer->spec->options;
    const Dispatch *dispatch = &lexer->dispatch;
    const struct {
        const char *name;
        bool on;
    } features[] = {
        {"ALWAYS_INTERACTIVE", options->always_interactive},
        {"ARRAY", options->array},
        {"ASKS_YYMORE", lexer->usage.names_yymore || options->yymore == CHOICE_ON},
        {"BATCH", options->interactive == CHOICE_OFF},
        {"BISON_BRIDGE", options->bison_bridge},
        {"BISON_LOCATIONS", options->bison_locations},
        {"CAPTURES", lexer->captures.of_rule != NULL},
        {"CONDITIONS", lexer->spec->conditions.count > 1},
        {"CUTS", dispatch->first_cut < dispatch->limit},
        {"CUT_SEARCH", lexer->rules.nfa.starts.count > lexer->rules.scanning_start_count},
        {"CXX", options->cplusplus},
        {"DEBUG", options->debug},
        {"DOOMED", has_unbounded_look_ahead(arena, lexer)},
        {"EARLY_ARRAY", lexer->usage.asks_array_size && !lexer->usage.sets_array_size},
        {"EXTERN_C", options->extern_c},
        {"HOOKS_IN_YYLEX", lexer->usage.hooks.is_in_yylex},
        {"HOOK_ONCE", can_hook_once(lexer)},
        {"INTERACTIVE", options->interactive == CHOICE_ON},
        {"LEX_COMPAT", options->lex_compat},
        {"LINE_STARTS", lexer->rules.has_line_starts},
        {"LOCATIONS", options->locations},
        {"LOCATION_TYPE", options->location_type != NULL},
        {"MAIN", options->main},
        {"MAX_TOKEN", options->max_token > 0},
        {"NEVER_INTERACTIVE", options->never_interactive},
        {"NO_EXIT", options->no_exit},
        {"NO_INPUT", omits_input(options)},
        {"NO_YYWRAP", options->no_yywrap},
        {"OWN_REWIND", lexer->usage.rewinds_lines},
        {"OWN_TOKEN", lexer->usage.makes_tokens},
        {"PREFIXED", has_prefix(options)},
        {"PRIVATE_GUTS", has_prefix(options) && !lexer->usage.shares_guts},
        {"PROLOGUE", lexer->spec->yylex_prologue.count > 0},
        {"PUSH", options->push},
        {"PUSH_STRING", options->push_string},
        {"READ", options->use_read},
        {"REENTRANT", options->reentrant},
        {"REJECT", lexer->usage.reject},
        {"SCANS_MEMORY", keeps(options, "yy_scan_buffer") || keeps(options, "yy_scan_bytes") ||
                             keeps(options, "yy_scan_string")},
        {"SKIPS", dispatch->last_skip > 0 && !options->debug},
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
        {"YYMORE", lexer->usage.yymore},
    };
    for (size_t i = 0; i < COUNT_OF(features); i++)
        if (features[i].on)
            template_enable(template, features[i].name);
    for (const Option *option = option_table; option < option_table + option_count; option++)
        if (option->kind == OPTION_FUNCTION && keeps(options, option->name))
            template_enable(template, format(arena, "KEEP_%s", option->name));
    template_replace(template, "MINLEX_YYCLASS_NAME",
                     options->yyclass ? options->yyclass : "yyFlexLexer");
}

static void add_names(Arena *arena, StringList *names, const char *list)
{
    while (*list) {
        const size_t length = strcspn(list, " ");
        PUSH(arena, *names, str_to_c(arena, (Str){list, length}));
        list += length + (list[length] == ' ');
    }
}

StringList global_names(Arena *arena, const Options *options)
{
    StringList names = {0};
    add_names(arena, &names, "yyalloc yyrealloc yyfree");
    if (options->cplusplus)
        return names;

    add_names(arena, &names,
              "yylex yylex_init yylex_init_extra yylex_destroy yyrestart yywrap yy_create_buffer "
              "yy_delete_buffer yy_flush_buffer yy_switch_to_buffer yypush_buffer_state "
              "yypop_buffer_state yy_scan_buffer yy_scan_bytes yy_scan_string yy_init_buffer "
              "yy_load_buffer_state yyensure_buffer_stack yyget_text yyget_leng yyget_in yyset_in "
              "yyget_out yyset_out yyget_lineno yyset_lineno yyget_debug yyset_debug yyget_extra "
              "yyset_extra");
    add_names(arena, &names,
              options->reentrant ? "yyget_column yyset_column"
                                 : "yyin yyout yytext yyleng yylineno yy_flex_debug");
    add_names(arena, &names, options->bison_bridge ? "yyget_lval yyset_lval" : "");
    add_names(arena, &names, options->bison_locations ? "yyget_lloc yyset_lloc" : "");
    add_names(arena, &names, options->locations ? "yyget_location yyset_position" : "");
    add_names(arena, &names, options->locations && !options->reentrant ? "yylocation" : "");
    add_names(arena, &names, options->push ? "yyfeed yyfeed_end" : "");
    add_names(arena, &names, options->push_string ? "yypush_string yypush_bytes" : "");
    add_names(arena, &names, options->no_exit ? "yyget_error yystrerror" : "");
    return names;
}
