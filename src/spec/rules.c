/* The second section: rules, their start conditions and their actions. */
#include "spec/reader.h"

#include "base/suggest.h"
#include "code/c_tokens.h"

void name_condition(Reader *reader, Span name)
{
    const ConditionId id = intern_find(&reader->spec->condition_names, name.text);
    if (id != NOT_INTERNED)
        PUSH(reader->arena, reader->named_conditions, id);
    else
        PUSH(reader->arena, reader->undeclared_conditions, name);
}

/* flex leaves these names out. If no other is left, it puts the rule where it was not meant to be.
 */
static void report_undeclared(Reader *reader)
{
    for (size_t i = 0; i < reader->undeclared_conditions.count; i++) {
        const Span name = reader->undeclared_conditions.items[i];
        const char *hint = suggest_among(reader->arena, name.text, &reader->spec->condition_names);
        const char *message =
            format(reader->arena, "undeclared start condition '%.*s'%s", STR_ARG(name.text),
                   *hint ? hint : "; declare it with %x or %s");
        if (reader->named_conditions.count)
            READER_WARNING(reader, WARN_IGNORED, name, "%s", message);
        else
            report_error(reader->diagnostics, name, "%s", message);
    }
    reader->undeclared_conditions.count = 0;
}

ConditionSet named_conditions(Reader *reader)
{
    report_undeclared(reader);
    U32Array *named = &reader->named_conditions;
    uint32_t count = 0;
    u32_sort(named->items, named->count);
    for (size_t i = 0; i < named->count; i++)
        if (i == 0 || named->items[i] != named->items[i - 1])
            named->items[count++] = named->items[i];
    named->count = 0;
    return (ConditionSet){
        false, arena_copy(reader->arena, named->items, count, sizeof(ConditionId)), count};
}

static ConditionSet with_scope(Reader *reader, ConditionSet own)
{
    if (reader->scopes.count == 0)
        return own;
    const ConditionSet scope = LAST(reader->scopes);
    if (own.all || scope.all)
        return (ConditionSet){.all = true};
    if (own.count == 0)
        return scope;
    for (uint32_t i = 0; i < own.count; i++)
        PUSH(reader->arena, reader->named_conditions, own.listed[i]);
    for (uint32_t i = 0; i < scope.count; i++)
        PUSH(reader->arena, reader->named_conditions, scope.listed[i]);
    return named_conditions(reader);
}

void open_scope(Reader *reader, ConditionSet conditions, Span brace)
{
    if (reader->scopes.count == MAX_NESTING) {
        report_error(reader->diagnostics, brace, "scopes nest more than %d deep", MAX_NESTING);
        reader->mode = MODE_DONE;
        reader->scopes.count = reader->scope_openers.count = 0;
        return;
    }
    conditions = with_scope(reader, conditions);
    PUSH(reader->arena, reader->scopes, conditions);
    PUSH(reader->arena, reader->scope_openers, brace);
}

void close_scope(Reader *reader, Span brace)
{
    if (reader->scopes.count == 0) {
        report_error(reader->diagnostics, brace,
                     "this '}' closes no start condition scope; write \"}\" to match it");
        return;
    }
    reader->scopes.count--;
    reader->scope_openers.count--;
}

static void set_eof_action(Reader *reader, ConditionId id, Span span)
{
    Condition *condition = &reader->spec->conditions.items[id];
    if (condition->eof_action == NO_ACTION)
        condition->eof_action = (ActionId) reader->spec->actions.count;
    else
        READER_WARNING(reader, WARN_DUPLICATE_EOF, span,
                       "start condition '%.*s' already has an <<EOF>> rule, and keeps that one",
                       STR_ARG(condition->name.text));
}

static void add_eof_rule(Reader *reader, ConditionSet conditions, Span span)
{
    const Spec *spec = reader->spec;
    conditions = with_scope(reader, conditions);
    for (uint32_t i = 0; i < conditions.count; i++)
        set_eof_action(reader, conditions.listed[i], span);
    if (conditions.count)
        return;

    bool applies = conditions.all;
    for (ConditionId id = 0; id < spec->conditions.count; id++) {
        if (conditions.all || spec->conditions.items[id].eof_action == NO_ACTION) {
            set_eof_action(reader, id, span);
            applies = true;
        }
    }
    if (!applies)
        READER_WARNING(reader, WARN_DUPLICATE_EOF, span,
                       "every start condition already has an <<EOF>> rule");
}

/* A variable context needs both parts twice, and each start condition a way in. */
static uint64_t nfa_size_of(const Rule *rule)
{
    const Pattern *pattern = &rule->pattern;
    const uint64_t way_in = 2 + (uint64_t) rule->conditions.count;
    uint64_t size = pattern->head->size;
    size = (pattern->context ? 2 * (size + pattern->context->size) : size) + way_in;
    for (const Alternative *way = pattern->alternatives.items; way < END(pattern->alternatives);
         way++)
        size += way_in + way->head->size + (way->context ? way->context->size : 0);
    return size;
}

static bool is_end_alone(const Pattern *pattern)
{
    return pattern->head->kind == REGEX_EMPTY && pattern->head->looks == LOOK_FOR_END &&
           !pattern->at_line_start && !pattern->context;
}

static void append_rule(Reader *reader, Rule rule)
{
    Spec *spec = reader->spec;
    const uint64_t wanted = limit_for(spec->options.max_states, NFA_STATES_PER_STATE);
    const uint64_t limit = wanted < INT32_MAX ? wanted : INT32_MAX;

    PUSH(reader->arena, spec->rules, rule);
    reader->nfa_size += nfa_size_of(&rule);
    if (reader->nfa_size > limit) {
        pattern_error(reader, rule.pattern.span,
                      "this rule takes the NFA past its limit of %lu states; repeat less, or raise "
                      "--max-states",
                      (unsigned long) limit);
        reader->nfa_size -= nfa_size_of(&rule);
    }
}

void add_rule(Reader *reader, ConditionSet conditions, Pattern pattern)
{
    if (is_end_alone(&pattern) && !reader->lone_pattern) {
        add_eof_rule(reader, conditions, pattern.head->assertion->span);
        return;
    }
    if (reader->lone_pattern)
        refuse_assertions(reader, pattern.head, "here: it has a meaning only in a scanner's rules");

    const Spec *spec = reader->spec;
    Rule rule = {.pattern = pattern,
                 .conditions = with_scope(reader, conditions),
                 .action = (ActionId) spec->actions.count,
                 .number = written_rule_count(spec) + 1};
    if (!pattern_looks(&pattern)) {
        append_rule(reader, rule);
        return;
    }
    find_alternatives(reader, &pattern);
    const Patterns variants = variants_of(reader, pattern);
    for (size_t i = 0; i < variants.count; i++) {
        rule.pattern = variants.items[i];
        append_rule(reader, rule);
    }
}

void add_action(Reader *reader, const Code *action, Span span)
{
    Spec *spec = reader->spec;
    reader->unfinished_bar = action ? NOWHERE : span;
    if (action)
        PUSH(reader->arena, spec->actions, (Action){.code = *action});
    else if (spec->rules.count && LAST(spec->rules).action == spec->actions.count)
        LAST(spec->rules).has_bar = true;
}

/* Code after the prologue does not run. An action of no rule gives it a place before the first. */
static void add_unused_action(Reader *reader, Code place)
{
    Spec *spec = reader->spec;
    place.span.text.length = 0;
    PUSH(reader->arena, spec->actions, (Action){.code = place});
    for (size_t i = 0; i < spec->rules.count; i++)
        spec->rules.items[i].action++;
    for (size_t i = 0; i < spec->conditions.count; i++)
        spec->conditions.items[i].eof_action += spec->conditions.items[i].eof_action != NO_ACTION;
}

void add_code_between_rules(Reader *reader, Code code)
{
    Spec *spec = reader->spec;
    if (spec->actions.count == 0 && !c_is_blank(code.span.text))
        add_unused_action(reader, code);
    add_code(reader, spec->actions.count ? &LAST(spec->actions).code_after : &spec->yylex_prologue,
             code);
}

void end_rules(Reader *reader)
{
    if (reader->scopes.count && reader->diagnostics->error_count < reader->error_limit)
        report_error(reader->diagnostics, LAST(reader->scope_openers),
                     "this start condition scope is never closed");
    /* A last | shares the default rule's action, which is the one after the spec's own. */
    if (reader->unfinished_bar.source)
        READER_WARNING(reader, WARN_IGNORED, reader->unfinished_bar,
                       "no rule follows this '|', so its matches count as unmatched input");
}
