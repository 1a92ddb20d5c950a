#include "emit/emit.h"

#include "code/c_tokens.h"
#include "emit/actions.h"
#include "emit/captures.h"
#include "emit/features.h"
#include "emit/flex_names.h"
#include "emit/scanner_tables.h"
#include "emit/shortcut_text.h"
#include "emit/table_text.h"

#include <assert.h>
#include <string.h>

#define IF_HOOKED "#if defined YY_USER_ACTION || defined YY_BREAK\n"

typedef struct {
    Template template;
    Arena *arena;
    const Lexer *lexer;
    const Spec *spec;
    const Encoding *encoding; /* NULL in a header */
    const Encoding *apart;    /* with no rules merged, if that makes a difference */
    bool *is_entered;         /* by action: whether a shortcut jumps to it */
} Emitter;

static const char *prefixed(Arena *arena, const Options *options, const char *name)
{
    return format(arena, "%s%s", options->prefix, name + strlen("yy"));
}

static void write_top(Emitter *emitter, Output *output)
{
    const StringList *defines = &emitter->spec->options.defines;
    for (size_t i = 0; i < defines->count; i++) {
        const char *define = defines->items[i];
        const size_t length = strcspn(define, "=");
        text_printf(&output->text, "#define %.*s %s\n\n", (int) length, define,
                    define[length] ? define + length + 1 : "1");
    }
    output_code_list(output, &emitter->spec->top);
}

/* In a plain scanner flex's prefix wins over the user's macros, but for those of accessors. */
static bool is_always_prefixed(const Options *options, Str name)
{
    return !options->reentrant && !options->cplusplus && !str_contains(name, "et_") &&
           !str_starts_with(name, "yylex_");
}

static void write_prefix(Emitter *emitter, Output *output)
{
    const Options *options = &emitter->spec->options;
    const StringList names = global_names(emitter->arena, options);
    Text *out = &output->text;
    for (size_t i = 0; has_prefix(options) && i < names.count; i++) {
        const char *const name = names.items[i];
        const char *const own = prefixed(emitter->arena, options, name);
        if (is_always_prefixed(options, str_of(name)))
            text_printf(out, "#undef %s\n#define %s %s\n", name, name, own);
        text_printf(out, "#ifdef %s\n#define %s_ALREADY_DEFINED\n#else\n#define %s %s\n#endif\n",
                    name, own, name, own);
    }
}

static void write_class_name(Emitter *emitter, Output *output)
{
    const Options *options = &emitter->spec->options;
    text_printf(&output->text, "%s#define yyFlexLexer %sFlexLexer\n%s",
                has_prefix(options) ? "#undef yyFlexLexer\n" : "#ifndef yyFlexLexer\n",
                options->prefix, has_prefix(options) ? "" : "#endif\n");
}

/* Of a struct that the spec has asked for. A macro of that name would hide it. */
static bool is_member(const Lexer *lexer, Str name)
{
    static const char *const of_locations[] = {"first_line", "first_column", "first_offset",
                                               "last_line",  "last_column",  "last_offset",
                                               NULL};
    static const char *const of_captures[] = {"text", "length", NULL};
    return (lexer->spec->options.locations && is_one_of(name, of_locations)) ||
           (lexer->captures.of_rule && is_one_of(name, of_captures));
}

static void write_conditions(Emitter *emitter, Output *output)
{
    for (size_t i = 0; i < emitter->spec->conditions.count; i++) {
        const Str name = emitter->spec->conditions.items[i].name.text;
        if (is_member(emitter->lexer, name))
            text_printf(&output->text, "enum { %.*s = %zu };\n", STR_ARG(name), i);
        else if (is_c_identifier(name))
            text_printf(&output->text, "#define %.*s %zu\n", STR_ARG(name), i);
    }
}

static void write_extra_type(Emitter *emitter, Output *output)
{
    const char *type = emitter->spec->options.extra_type;
    text_printf(&output->text, "#define YY_EXTRA_TYPE %s\n", type ? type : "void *");
}

static void write_rule_numbers(Emitter *emitter, Text *out)
{
    const Dispatch *dispatch = &emitter->lexer->dispatch;
    const uint32_t *numbers = rule_numbers(emitter->arena, dispatch);
    const bool shown = shows_rule_numbers(emitter->lexer);

    text_puts(out, shown ? "" : IF_HOOKED);
    if (numbers && !shown) {
        text_puts(out, "static const int yym_rule_number[] YYM_UNUSED =\n    ");
        write_numbers(out, numbers, dispatch->limit);
        text_puts(out, ";\n");
    }
    text_printf(out, "#define YYM_RULE_NUMBER(yym_case) %s\n",
                !numbers ? "(yym_case)"
                : shown  ? "yym_tables.yym_rule_number[yym_case]"
                         : "yym_rule_number[yym_case]");
    text_puts(out, shown ? "" : "#endif\n");
}

static void write_counts(Emitter *emitter, Output *output)
{
    const Options *options = &emitter->spec->options;
    const Dispatch *dispatch = &emitter->lexer->dispatch;
    Text *out = &output->text;

    text_printf(out,
                "#define YY_NUM_RULES %lu\n#define YY_END_OF_BUFFER %lu\n"
                "#define YY_STATE_EOF(yym_condition) (YY_END_OF_BUFFER + 1 + (yym_condition))\n",
                (unsigned long) dispatch->limit - 1, (unsigned long) dispatch->limit);
    text_printf(
        out, "#define YYM_LAST_SKIP %lu\n#define YYM_LAST_RETURN %lu\n#define YYM_FIRST_CUT %lu\n",
        (unsigned long) dispatch->last_skip, (unsigned long) dispatch->last_return,
        (unsigned long) dispatch->first_cut);
    if (options->locations && options->tab_size > 1)
        text_printf(out, "#define YYM_TAB_SIZE %lu\n", (unsigned long) options->tab_size);
    if (options->max_token)
        text_printf(out, "#define YYM_MAX_TOKEN %lu\n", (unsigned long) options->max_token);
}

static void write_encoding(Text *out, const Encoding *encoding)
{
    write_hash(out, &encoding->vocabulary);
    write_tables(out, &encoding->tables);
}

static void write_all_tables(Emitter *emitter, Output *output)
{
    Text *out = &output->text;

    write_rule_numbers(emitter, out);
    if (emitter->apart) {
        text_puts(out, "\n/* Rules with the same action share their states, unless a hook from "
                       "outside the spec could tell. */\n" IF_HOOKED);
        write_encoding(out, emitter->apart);
        text_puts(out, "#else");
    }
    text_putc(out, '\n');
    write_encoding(out, emitter->encoding);
    text_puts(out, emitter->apart ? "#endif\n" : "");
}

static void write_all_shortcuts(Emitter *emitter, Output *output)
{
    if (emitter->apart) {
        text_puts(&output->text, "#if YYM_IS_HOOKED\n");
        write_shortcuts(&emitter->template, emitter->lexer, emitter->apart, emitter->is_entered);
        text_puts(&output->text, "#else\n");
    }
    write_shortcuts(&emitter->template, emitter->lexer, emitter->encoding, emitter->is_entered);
    text_puts(&output->text, emitter->apart ? "#endif\n" : "");
}

static void write_all_actions(Emitter *emitter, Output *output)
{
    write_actions(output, emitter->lexer, emitter->is_entered);
}

static void fill_slot(Template *template, Str name)
{
    Emitter *emitter = (Emitter *) template;
    const Spec *spec = emitter->spec;
    const struct {
        const char *name;
        const CodeList *code;
        void (*write_lexer)(Output *, const Lexer *);
        void (*write)(Emitter *, Output *);
    } slots[] = {
        {"top", .write = write_top},
        {"prefix", .write = write_prefix},
        {"class_name", .write = write_class_name},
        {"counts", .write = write_counts},
        {"rule_lines", .write_lexer = write_rule_lines},
        {"stand_ins", .write_lexer = write_stand_ins},
        {"stand_in_members", .write_lexer = write_stand_in_members},
        {"stand_in_labels", .write_lexer = write_stand_in_labels},
        {"declarations", .code = &spec->declarations},
        {"conditions", .write = write_conditions},
        {"extra_type", .write = write_extra_type},
        {"tables", .write = write_all_tables},
        {"yylex_prologue", .code = &spec->yylex_prologue},
        {"taggers", .write_lexer = write_taggers},
        {"cuts", .write_lexer = write_cuts},
        {"returns", .write_lexer = write_returns},
        {"shortcuts", .write = write_all_shortcuts},
        {"actions", .write = write_all_actions},
        {"epilogue", .code = &spec->epilogue},
    };
    size_t i = 0;
    while (i + 1 < COUNT_OF(slots) && !str_is(name, slots[i].name))
        i++;
    assert(str_is(name, slots[i].name));

    if (slots[i].code) {
        output_code_list(&template->output, slots[i].code);
        return;
    }
    output_resume(&template->output);
    if (slots[i].write)
        slots[i].write(emitter, &template->output);
    else
        slots[i].write_lexer(&template->output, emitter->lexer);
}

static Emitter begin(Arena *arena, const Lexer *lexer, const Encoding *encoding, const char *name)
{
    const Options *options = &lexer->spec->options;
    Emitter emitter = {
        .template = template_begin(arena, options->no_line_directives ? NULL : name, fill_slot),
        .arena = arena,
        .lexer = lexer,
        .spec = lexer->spec,
        .encoding = encoding};
    enable_features(&emitter.template, lexer);
    template_replace(&emitter.template, "MINLEX_EXTRA_TYPE",
                     options->extra_type && !encoding ? options->extra_type : "YY_EXTRA_TYPE");
    /* A header defines neither macro, so that those of several scanners go together. */
    if (options->value_type)
        template_replace(&emitter.template, encoding ? "MINLEX_YYSTYPE" : "YYSTYPE",
                         options->value_type);
    if (options->location_type)
        template_replace(&emitter.template, encoding ? "MINLEX_YYLTYPE" : "YYLTYPE",
                         options->location_type);
    template_replace(&emitter.template, "MINLEX_CLASS_GUARD",
                     format(arena, "YYM_HAS_CLASS_%sFlexLexer", options->prefix));
    template_replace(&emitter.template, "MINLEX_GUTS_NAME", prefixed(arena, options, "yyguts_t"));
    template_replace(&emitter.template, "MINLEX_YYWRAP", prefixed(arena, options, "yywrap"));
    return emitter;
}

Str emit_scanner(Arena *arena, const Lexer *lexer, const Encoding *encoding, const char *name)
{
    Emitter emitter = begin(arena, lexer, encoding, name);
    Encoding apart;

    emitter.is_entered = NEW_ARRAY(arena, bool, lexer->spec->actions.count + 1);
    mark_entered_actions(emitter.is_entered, lexer, &encoding->shortcuts);
    if (lexer_has_merged(lexer)) {
        apart = encode_scanner(arena, lexer, &lexer->exact);
        emitter.apart = &apart;
        mark_entered_actions(emitter.is_entered, lexer, &apart.shortcuts);
    }
    template_expand(&emitter.template, "scanner.c");
    return text_str(&emitter.template.output.text);
}

Str emit_header(Arena *arena, const Lexer *lexer, const char *name)
{
    const Options *options = &lexer->spec->options;
    Emitter emitter = begin(arena, lexer, NULL, name);
    StringList names = global_names(arena, options);
    PUSH(arena, names, "yyHEADER_H");
    PUSH(arena, names, "yyIN_HEADER");
    for (size_t i = 0; i < names.count; i++)
        template_replace(&emitter.template, names.items[i],
                         prefixed(arena, options, names.items[i]));
    template_expand(&emitter.template, "header.c");
    return text_str(&emitter.template.output.text);
}
