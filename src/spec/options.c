#include "spec/options.h"

#include "base/limits.h"
#include "base/suggest.h"
#include "code/c_tokens.h"

#include <string.h>
#include <strings.h>

static bool starts_with_no(Str name)
{
    return name.length > 2 && strncasecmp(name.bytes, "no", 2) == 0;
}

const Option *option_named(Str name, bool *on)
{
    for (*on = true;; *on = !*on) {
        for (const Option *option = option_table; option < option_table + option_count; option++)
            if (option->name && strlen(option->name) == name.length &&
                strncasecmp(option->name, name.bytes, name.length) == 0)
                return option;
        if (!starts_with_no(name))
            return NULL;
        name = str_after(name, name.bytes[2] == '-' ? 3 : 2);
    }
}

const char *option_suggestion(Arena *arena, Str name)
{
    Suggestion suggestion = {.typed = name};
    for (const Option *option = option_table; option < option_table + option_count; option++) {
        if (!option->name)
            continue;
        suggest_consider(&suggestion, str_of(option->name));
        if (!option->argument)
            suggest_consider(&suggestion, str_of(format(arena, "no%s", option->name)));
    }
    return suggestion_text(arena, &suggestion);
}

static const char *set_number(Arena *arena, uint32_t *field, const char *value)
{
    if (parse_count(value, field))
        return NULL;
    return format(arena, "needs a number from 1 to %ld, not '%s'", (long) INT32_MAX, value);
}

/* A list that starts with a bar keeps 0 for "not given", and its first word is the default. */
static const char *set_word(Arena *arena, uint32_t *field, const char *words, const char *value)
{
    *field = 1;
    if (!value || find_word(str_of(value), words, '|', field))
        return NULL;
    return format(arena, "takes %s, not '%s'", words + (*words == '|'), value);
}

static void set_omitted(Arena *arena, StringList *omitted, const char *function, bool omit)
{
    size_t kept = 0;
    for (size_t i = 0; i < omitted->count; i++)
        if (strcmp(omitted->items[i], function) != 0)
            omitted->items[kept++] = omitted->items[i];
    omitted->count = kept;
    if (omit)
        PUSH(arena, *omitted, function);
}

static const char *check_use(Arena *arena, const Option *option, OptionUse use)
{
    if (option->kind == OPTION_REFUSED)
        return use.on || use.value ? format(arena, "is not supported: %s", option->help) : NULL;
    if (use.value && !option->argument)
        return "takes no value";
    if (!use.on && option->argument)
        return "cannot be turned off";
    if (option->argument && !(option->flags & OPTION_VALUE_OPTIONAL) &&
        !(use.value && (*use.value || option->kind == OPTION_NAME)))
        return "needs a value";
    if (option->kind == OPTION_NAME && use.value && *use.value &&
        !is_c_identifier(str_of(use.value)))
        return format(arena, "needs a C identifier, not '%s'", use.value);
    return NULL;
}

const char *option_apply(Arena *arena, Options *options, const Option *option, OptionUse use)
{
    void *const field = (char *) options + option->offset;
    const char *problem = check_use(arena, option, use);
    if (problem)
        return problem;

    switch (option->kind) {
    case OPTION_SET:
    case OPTION_CLEAR:
        *(bool *) field = use.on == (option->kind == OPTION_SET);
        break;
    case OPTION_CHOICE:
        *(Choice *) field = use.on ? CHOICE_ON : CHOICE_OFF;
        break;
    case OPTION_COUNTER:
        *(unsigned *) field = use.on ? *(unsigned *) field + 1 : 0;
        break;
    case OPTION_FUNCTION:
        set_omitted(arena, &options->omitted, option->name, !use.on);
        break;
    case OPTION_TEXT:
    case OPTION_NAME:
        *(const char **) field = use.value ? use.value : "";
        break;
    case OPTION_NUMBER:
        return set_number(arena, field, use.value ? use.value : "");
    case OPTION_WORD:
        return set_word(arena, field, option->argument, use.value);
    case OPTION_CUSTOM:
        use.letter = option->letter;
        return option->apply(arena, options, use);
    case OPTION_HEADING:
    case OPTION_IGNORED:
    case OPTION_REFUSED:
        break;
    }
    return NULL;
}

enum { DEFAULT_STACK_DEPTH = 16, MAX_STACK_DEPTH = INT16_MAX };

static const char *settle_slice(Options *options)
{
    const struct {
        bool is_on;
        const char *problem;
    } conflicts[] = {
        {options->cplusplus, "a slice scanner is no class, but compiles as C++; drop c++"},
        {options->push,
         "a slice scanner takes its text whole, or a piece of whole tokens at a time "
         "by yyslice_resume; drop push"},
        {options->lex_compat, "a slice scanner has no yytext, so cannot be lex-compat"},
        {options->array, "a slice scanner copies no text; drop array, and use yylexeme"},
        {options->yylineno, "a slice scanner has no yylineno; use the option locations"},
        {options->reject == CHOICE_ON, "a slice scanner has no REJECT; drop reject"},
        {options->main, "a slice scanner reads no file, so needs a main of your own"},
        {options->debug, "a slice scanner prints nothing; drop debug, and try --tokens"},
        {options->stdinit, "a slice scanner has no files; drop stdinit"},
        {options->push_string,
         "a slice scanner has no buffers; use yyslice_resume, not yypush_string"},
        {options->max_token > 0,
         "a slice scanner has no buffer for max-token to bound; test yylexeme.length instead"},
        {options->stack_depth > MAX_STACK_DEPTH, "stack-depth may be at most 32767"},
    };
    for (size_t i = 0; i < COUNT_OF(conflicts); i++)
        if (conflicts[i].is_on)
            return conflicts[i].problem;
    options->stack = options->stack || options->stack_depth;
    if (options->stack && !options->stack_depth)
        options->stack_depth = DEFAULT_STACK_DEPTH;
    return NULL;
}

const char *options_settle(Options *options)
{
    if (!options->prefix)
        options->prefix = "yy";
    if (!options->max_states)
        options->max_states = DEFAULT_MAX_STATES;
    options->bison_bridge = options->bison_bridge || options->bison_locations;
    options->reentrant = options->reentrant || options->push;
    options->no_yywrap = options->no_yywrap || options->push;
    options->array = options->array || options->lex_compat;
    options->yylineno = options->yylineno || options->lex_compat;
    options->backup = options->backup || options->backup_file;
    const BatchRequests batch = options->batch_requests;
    if ((batch.by_full || batch.by_fast) && !batch.overruled)
        options->interactive = CHOICE_OFF;

    if (options->yyclass && !options->cplusplus)
        return "yyclass needs the option c++";
    if (options->tab_size && !options->locations)
        return "tab-size needs the option locations";
    if (options->slice)
        return settle_slice(options);
    if (options->stack_depth)
        return "stack-depth needs the option slice; other scanners grow their stack as needed";
    if (options->push && options->main)
        return "a push scanner cannot have main: nothing would feed it";
    if (options->push_string && (options->push || options->cplusplus))
        return "yypush_string is for C scanners that have buffers, so not for push or c++";
    if (!options->cplusplus)
        return NULL;
    if (options->extern_c)
        return "a C++ class cannot have C linkage; drop c++ or extern-c";
    if (options->push || options->no_exit)
        return "a C++ class cannot be push or noexit; compile a C scanner as C++ instead";
    if (options->reentrant)
        return "a C++ class is already reentrant; drop c++ or reentrant";
    if (options->bison_bridge)
        return "a C++ class cannot have bison-bridge; define YY_DECL instead";
    if (options->lex_compat)
        return "a C++ class cannot be lex-compat";
    return NULL;
}

bool options_omit(const Options *options, const char *function)
{
    for (size_t i = 0; i < options->omitted.count; i++)
        if (strcmp(options->omitted.items[i], function) == 0)
            return true;
    return false;
}
