/* Expands the runtime, and writes the files of runtime/spec for this spec where it includes them.
 */
#include "emit/emit.h"

#include "base/escape.h"
#include "code/c_tokens.h"
#include "emit/actions.h"
#include "emit/captures.h"
#include "emit/flex_names.h"
#include "emit/lane_text.h"
#include "emit/shortcut_text.h"
#include "emit/table_text.h"
#include "emit/template.h"
#include "emit/unused_macros.h"
#include "plan/scanner_tables.h"

typedef struct {
    Template template;
    const Plan *plan;
} Emitter;

static void write_nothing(Output *output, const Plan *plan)
{
    (void) output;
    (void) plan;
}

static void write_top(Output *output, const Plan *plan)
{
    const Spec *spec = plan->lexer->spec;
    for (size_t i = 0; i < spec->options.defines.count; i++) {
        const char *define = spec->options.defines.items[i];
        const size_t length = strcspn(define, "=");
        text_printf(&output->text, "#define %.*s %s\n\n", (int) length, define,
                    define[length] ? define + length + 1 : "1");
    }
    output_code_list(output, &spec->top);
}

static void write_declarations(Output *output, const Plan *plan)
{
    output_code_list(output, &plan->lexer->spec->declarations);
}

static void write_prologue(Output *output, const Plan *plan)
{
    output_code_list(output, &plan->lexer->spec->yylex_prologue);
    output_resume(output);
    write_stand_in_labels(output, plan->lexer);
}

static void write_epilogue(Output *output, const Plan *plan)
{
    output_code_list(output, &plan->lexer->spec->epilogue);
}

static void write_prefix(Output *output, const Plan *plan)
{
    Text *out = &output->text;
    if (!has_prefix(&plan->lexer->spec->options))
        return;
    for (const GlobalName *it = plan->names.items; it < END(plan->names); it++) {
        if (it->overrides_macro)
            text_printf(out, "#undef %s\n#define %s %s\n", it->name, it->name, it->prefixed);
        text_printf(out, "#ifdef %s\n#define %s_ALREADY_DEFINED\n#else\n#define %s %s\n#endif\n",
                    it->name, it->prefixed, it->name, it->prefixed);
    }
}

static void write_class_name(Output *output, const Plan *plan)
{
    const Options *options = &plan->lexer->spec->options;
    text_printf(&output->text, "%s#define yyFlexLexer %sFlexLexer\n%s",
                has_prefix(options) ? "#undef yyFlexLexer\n" : "#ifndef yyFlexLexer\n",
                options->prefix, has_prefix(options) ? "" : "#endif\n");
}

static void write_conditions(Output *output, const Plan *plan)
{
    const Spec *spec = plan->lexer->spec;
    for (size_t i = 0; i < spec->conditions.count; i++) {
        const Str name = spec->conditions.items[i].name.text;
        if (is_public_member(plan->lexer, name))
            text_printf(&output->text, "enum { %.*s = %zu };\n", STR_ARG(name), i);
        else if (is_c_identifier(name))
            text_printf(&output->text, "#define %.*s %zu\n", STR_ARG(name), i);
    }
}

static void write_condition_names(Output *output, const Plan *plan)
{
    const Spec *spec = plan->lexer->spec;
    Text *out = &output->text;
    size_t longest = 0;
    for (const Condition *it = spec->conditions.items; it < END(spec->conditions); it++)
        longest = it->name.text.length > longest ? it->name.text.length : longest;

    text_printf(out, "static const char yym_condition_names[][%zu] = {\n", longest + 1);
    for (const Condition *it = spec->conditions.items; it < END(spec->conditions); it++) {
        text_puts(out, "    \"");
        escape_c_string(out, it->name.text);
        text_puts(out, "\",\n");
    }
    text_puts(out, "};\n");
}

static void write_constant(Text *out, const char *name, uint32_t value)
{
    text_printf(out, "#define %s %lu\n", name, (unsigned long) value);
}

static void write_counts(Output *output, const Plan *plan)
{
    const Options *options = &plan->lexer->spec->options;
    const Dispatch *dispatch = &plan->lexer->dispatch;
    Text *out = &output->text;

    write_constant(out, "YY_NUM_RULES", written_rule_count(plan->lexer->spec) + 1);
    write_constant(out, "YY_END_OF_BUFFER", dispatch->first_give_back);
    text_puts(out, "/* Cases are numbered by kind: empty actions, plain returns, others, and those "
                   "with context. */\n");
    write_constant(out, "YYM_LAST_SKIP", dispatch->last_skip);
    write_constant(out, "YYM_LAST_RETURN", dispatch->last_return);
    write_constant(out, "YYM_FIRST_CUT", dispatch->first_cut);
    if (options->tab_size > 1)
        write_constant(out, "YYM_TAB_SIZE", options->tab_size);
    if (options->max_token)
        write_constant(out, "YYM_MAX_TOKEN", options->max_token);
}

static void write_flex_internals(Output *output, const Plan *plan)
{
    write_rule_lines(&output->text, &plan->rule_lines);
    write_stand_ins(output, plan->lexer);
}

static void write_members(Output *output, const Plan *plan)
{
    write_stand_in_members(output, plan->lexer);
}

static void write_all_taggers(Output *output, const Plan *plan)
{
    write_taggers(output, plan->lexer);
}

/* If the spec's own code cannot read yy_act, only a hook from elsewhere can. */
static void write_rule_numbers(Text *out, const Plan *plan)
{
    const bool is_shown = shows_rule_numbers(plan->lexer);

    text_puts(out, is_shown ? "" : "#if YYM_IS_HOOKED\n");
    if (plan->rule_numbers && !is_shown) {
        text_puts(out, "static const int yym_rule_number[] YYM_UNUSED =\n    ");
        write_numbers(out, plan->rule_numbers, plan->lexer->dispatch.first_give_back);
        text_puts(out, ";\n");
    }
    text_printf(out, "#define YYM_RULE_NUMBER(yym_case) %s\n",
                !plan->rule_numbers ? "(yym_case)"
                : is_shown          ? "yym_tables.yym_rule_number[yym_case]"
                                    : "yym_rule_number[yym_case]");
    text_puts(out, is_shown ? "\n" : "#endif\n\n");
}

static void write_variants(Output *output, const Plan *plan,
                           void (*write)(Text *, const Plan *, const Variant *))
{
    Text *out = &output->text;
    if (plan->variant_count > 1) {
        text_puts(out, "#if YYM_TELLS_RULES_APART\n");
        write(out, plan, &plan->variants[1]);
        text_puts(out, "#else\n");
    }
    write(out, plan, &plan->variants[0]);
    text_puts(out, plan->variant_count > 1 ? "#endif\n" : "");
}

static void write_encoding(Text *out, const Plan *plan, const Variant *variant)
{
    write_hash(out, &variant->encoding->vocabulary);
    write_tables(out, &variant->encoding->tables,
                 plan->lexer->spec->options.slice ? "const YY_TABLE_SPACE" : "const", "yym_tables");
}

static void write_all_tables(Output *output, const Plan *plan)
{
    write_rule_numbers(&output->text, plan);
    write_variants(output, plan, write_encoding);
}

static void write_all_shortcuts(Output *output, const Plan *plan)
{
    write_variants(output, plan, write_shortcuts);
}

static bool fill_slot(Template *template, Str name)
{
    static const struct {
        const char *name;
        void (*write)(Output *, const Plan *);
    } slots[] = {
        {"actions.h", write_actions},
        {"class_name.h", write_class_name},
        {"condition_names.h", write_condition_names},
        {"conditions.h", write_conditions},
        {"counts.h", write_counts},
        {"cuts.h", write_cuts},
        {"declarations.h", write_declarations},
        {"epilogue.h", write_epilogue},
        {"lanes.h", write_lanes},
        {"prefix.h", write_prefix},
        {"prologue.h", write_prologue},
        {"settings.h", write_nothing},
        {"shortcuts.h", write_all_shortcuts},
        {"spans.h", write_spans},
        {"stand_in_members.h", write_members},
        {"stand_ins.h", write_flex_internals},
        {"tables.h", write_all_tables},
        {"taggers.h", write_all_taggers},
        {"top.h", write_top},
    };
    for (size_t i = 0; i < COUNT_OF(slots); i++) {
        if (str_is(name, slots[i].name)) {
            output_resume(&template->output);
            slots[i].write(&template->output, ((const Emitter *) template)->plan);
            return true;
        }
    }
    return false;
}

static Emitter begin(Arena *arena, const Plan *plan, const char *name)
{
    const bool has_lines = !plan->lexer->spec->options.no_line_directives;
    Emitter emitter = {template_begin(arena, runtime_files, has_lines ? name : NULL, fill_slot),
                       plan};
    for (const Setting *setting = plan->settings.items; setting < END(plan->settings); setting++)
        template_replace(&emitter.template, setting->name, setting->value);
    return emitter;
}

static void assume_constants(Template *template, const Tables *tables)
{
    for (const Constant *it = tables->constants.items; it != END(tables->constants); it++)
        template_assume(template, it->name, it->value != 0);
}

Str emit_scanner(Arena *arena, const Plan *plan, const char *name)
{
    Emitter emitter = begin(arena, plan, name);
    for (size_t i = 0; i < plan->variant_count; i++)
        assume_constants(&emitter.template, &plan->variants[i].encoding->tables);
    assume_constants(&emitter.template, &plan->lanes.loop.tables);
    template_expand(&emitter.template,
                    plan->lexer->spec->options.slice ? "slice/scanner.c" : "flex/scanner.c");
    return without_unused_macros(&emitter.template.output);
}

/* A header leaves no macro for a name or a type, so that those of several scanners go together. */
Str emit_header(Arena *arena, const Plan *plan, const char *name)
{
    static const char *const guards[] = {"yyHEADER_H", "yyIN_HEADER"};
    const Options *options = &plan->lexer->spec->options;
    Emitter emitter = begin(arena, plan, name);
    Template *template = &emitter.template;

    for (const GlobalName *it = plan->names.items; it < END(plan->names); it++)
        template_replace(template, it->name, it->prefixed);
    for (size_t i = 0; i < COUNT_OF(guards); i++)
        template_replace(template, guards[i], with_prefix(arena, options, guards[i]));
    if (options->extra_type)
        template_replace(template, "MINLEX_DECLARED_EXTRA_TYPE", options->extra_type);
    if (options->value_type)
        template_replace(template, "YYSTYPE", options->value_type);
    if (options->location_type)
        template_replace(template, "YYLTYPE", options->location_type);
    return template_expand(template, options->slice ? "slice/header.h" : "flex/header.h");
}
