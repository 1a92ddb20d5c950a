#include "plan/names.h"

bool has_prefix(const Options *options)
{
    return strcmp(options->prefix, "yy") != 0;
}

const char *with_prefix(Arena *arena, const Options *options, const char *name)
{
    return format(arena, "%s%s", options->prefix, name + strlen("yy"));
}

GlobalNames global_names(Arena *arena, const Options *options)
{
    const bool is_c = !options->cplusplus && !options->slice;
    const bool is_plain = is_c && !options->reentrant;
    /* In flex only a plain scanner overrides macros, and not those of its accessors. */
    const struct {
        bool is_there, overrides_macro;
        const char *names;
    } rows[] = {
        {options->slice, false,
         "yylex yylex_many yyslice_init yyslice_resume yyslice_t yylexeme_t yym_memo yyget_error "
         "yyget_extra yyset_extra yyget_location yyset_position"},
        {!options->slice, is_plain, "yyalloc yyrealloc yyfree"},
        {is_c, is_plain,
         "yylex yyrestart yywrap yy_create_buffer yy_delete_buffer yy_flush_buffer "
         "yy_switch_to_buffer yypush_buffer_state yypop_buffer_state yy_scan_buffer yy_scan_bytes "
         "yy_scan_string yy_init_buffer yy_load_buffer_state yyensure_buffer_stack"},
        {is_c, false,
         "yylex_init yylex_init_extra yylex_destroy yyget_text yyget_leng yyget_in yyset_in "
         "yyget_out yyset_out yyget_lineno yyset_lineno yyget_debug yyset_debug yyget_extra "
         "yyset_extra"},
        {is_plain, true, "yyin yyout yytext yyleng yylineno yy_flex_debug"},
        {is_c && options->reentrant, false, "yyget_column yyset_column"},
        {is_c && options->bison_bridge, false, "yyget_lval yyset_lval"},
        {is_c && options->bison_locations, false, "yyget_lloc yyset_lloc"},
        {is_c && options->locations, false, "yyget_location yyset_position"},
        {is_plain && options->locations, true, "yylocation"},
        {options->push, false, "yyfeed yyfeed_end"},
        {options->push_string, is_plain, "yypush_string yypush_bytes"},
        {options->condition_names, is_plain, "yy_condition_name"},
        {is_c && options->no_exit, false, "yyget_error"},
        {options->no_exit, is_plain, "yystrerror"},
    };
    GlobalNames names = {0};
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        for (const char *list = rows[i].names; rows[i].is_there && *list;) {
            const size_t length = strcspn(list, " ");
            const char *const name = str_to_c(arena, (Str){list, length});
            PUSH(arena, names,
                 ((GlobalName){name, with_prefix(arena, options, name), rows[i].overrides_macro}));
            list += length + (list[length] == ' ');
        }
    }
    return names;
}

bool is_public_member(const Lexer *lexer, Str name)
{
    static const char of_locations[] =
        "first_line first_column first_offset last_line last_column last_offset";
    static const char of_slices[] = "text length kind lexeme condition extra location depth stack";
    return (lexer->spec->options.slice && find_word(name, of_slices, ' ', NULL)) ||
           (lexer->spec->options.locations && find_word(name, of_locations, ' ', NULL)) ||
           (lexer->captures.of_rule && find_word(name, "text length", ' ', NULL));
}
