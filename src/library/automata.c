/* The library's functions on automata. */
#include "automata/deterministic.h"
#include "automata/difference.h"
#include "automata/minimal.h"
#include "emit/matcher.h"
#include "library/context.h"
#include "spec/spec.h"

struct minlex_automaton {
    Arena *arena; /* holds all of it, so it depends on no other */
    Automaton automaton;
};

typedef struct {
    Call call;
    const minlex_automaton *operands[2];
    const int *labels;
    const minlex_transition *transitions;
    const minlex_pattern *patterns;
    size_t state_count, count;
    const char *name;

    minlex_automaton *made;
    const char *text;
} Operation;

static minlex_status deliver(Operation *operation, const Automaton *automaton)
{
    Arena *arena = operation->call.product = arena_new(operation->call.context->root);
    Graph graph = graph_in_order(arena, &automaton->graph);
    graph.starts = u32_filled(arena, 1, automaton_start(automaton));
    graph.labels = arena_copy(arena, graph.labels, graph.state_count, sizeof(Label));

    operation->made = NEW(arena, minlex_automaton);
    *operation->made = (minlex_automaton){
        arena,
        {graph, alphabet_of(arena, automaton->alphabet.names, automaton->alphabet.count),
         numbers_as_names(arena, graph.state_count)}};
    return MINLEX_OK;
}

static minlex_automaton *make(minlex_context *context, Operation operation,
                              minlex_status (*work)(Call *call))
{
    return context_call(context, &operation.call, work) ? operation.made : NULL;
}

void minlex_automaton_free(minlex_automaton *automaton)
{
    if (automaton)
        arena_free(automaton->arena);
}

size_t minlex_state_count(const minlex_automaton *automaton)
{
    return automaton ? automaton->automaton.graph.state_count : 0;
}

size_t minlex_transition_count(const minlex_automaton *automaton)
{
    return automaton ? dfa_edge_count(&automaton->automaton.graph) : 0;
}

static minlex_status from_transitions(Call *call)
{
    Operation *operation = (Operation *) call;
    const size_t state_count = operation->state_count;
    if (state_count == 0 || state_count > INT32_MAX || operation->count > INT32_MAX)
        return call_refuse(call, "an automaton has from 1 to %ld states, and no more transitions",
                           (long) INT32_MAX);
    if (!operation->labels || (operation->count && !operation->transitions))
        return call_refuse(call, "the labels or the transitions are NULL");

    Draft draft = draft_begin(call->scratch);
    draft.start = 0;
    for (size_t state = 0; state < state_count; state++) {
        if (operation->labels[state] < 0)
            return call_refuse(call, "state %zu has a negative label", state);
        draft_add_state(&draft, str_of(""));
        LAST(draft.labels) = (Label) operation->labels[state];
    }
    for (size_t i = 0; i < operation->count; i++) {
        const minlex_transition t = operation->transitions[i];
        if (t.from >= state_count || t.to >= state_count)
            return call_refuse(call, "transition %zu names state %zu, but the last is %zu", i,
                               t.from > t.to ? t.from : t.to, state_count - 1);
        if (t.symbol && !*t.symbol)
            return call_refuse(call, "transition %zu has an empty symbol; an empty move has NULL",
                               i);
        draft_add_transition(&draft, (StateId) t.from,
                             t.symbol ? intern(&draft.symbols, str_of(t.symbol)) : EPSILON,
                             (StateId) t.to);
    }
    const Automaton automaton = draft_finish(call->scratch, &draft);
    return deliver(operation, &automaton);
}

minlex_automaton *minlex_from_transitions(minlex_context *context, const int *labels,
                                          size_t state_count, const minlex_transition *transitions,
                                          size_t transition_count)
{
    const Operation operation = {.labels = labels,
                                 .state_count = state_count,
                                 .transitions = transitions,
                                 .count = transition_count};
    return make(context, operation, from_transitions);
}

static minlex_status from_patterns(Call *call)
{
    Operation *operation = (Operation *) call;
    Arena *arena = call->scratch;
    const Options options = {.max_states = call->budget.max_states};
    if (operation->count > INT32_MAX || (operation->count && !operation->patterns))
        return call_refuse(call, "the patterns are NULL, or too many");

    LabelledRegex *regexes = NEW_ARRAY(arena, LabelledRegex, operation->count);
    for (size_t i = 0; i < operation->count; i++) {
        const minlex_pattern given = operation->patterns[i];
        if (!given.pattern || !*given.pattern || given.label <= 0)
            return call_refuse(call, "pattern %zu needs some text and a positive label", i);
        const Source *source =
            source_verbatim(arena, format(arena, "<pattern %zu>", i), str_of(given.pattern));
        regexes[i] = (LabelledRegex){pattern_read(arena, source, &options, &call->diagnostics),
                                     (Label) given.label};
        if (!regexes[i].regex)
            return MINLEX_INVALID;
    }
    Automaton automaton;
    return automaton_from_patterns(arena, regexes, (uint32_t) operation->count, &call->budget,
                                   &automaton)
               ? deliver(operation, &automaton)
               : MINLEX_TOO_LARGE;
}

minlex_automaton *minlex_from_patterns(minlex_context *context, const minlex_pattern *patterns,
                                       size_t count)
{
    return make(context, (Operation){.patterns = patterns, .count = count}, from_patterns);
}

static bool deterministic_operand(Call *call, size_t index, Automaton *result)
{
    return automaton_determinize(call->scratch, &((Operation *) call)->operands[index]->automaton,
                                 NAME_BY_NUMBER, &call->budget, result);
}

static bool minimal_operand(Call *call, Automaton *result)
{
    Minimal minimal;
    if (!deterministic_operand(call, 0, result) ||
        !automaton_minimize(call->scratch, result, MINIMIZE_HOPCROFT, &call->budget, &minimal))
        return false;
    *result = minimal.automaton;
    return true;
}

static minlex_status determinize_operand(Call *call)
{
    Automaton result;
    return deterministic_operand(call, 0, &result) ? deliver((Operation *) call, &result)
                                                   : MINLEX_TOO_LARGE;
}

minlex_automaton *minlex_determinize(minlex_context *context, const minlex_automaton *automaton)
{
    return context_has(context, automaton)
               ? make(context, (Operation){.operands = {automaton}}, determinize_operand)
               : NULL;
}

static minlex_status minimize_operand(Call *call)
{
    Automaton result;
    return minimal_operand(call, &result) ? deliver((Operation *) call, &result) : MINLEX_TOO_LARGE;
}

minlex_automaton *minlex_minimize(minlex_context *context, const minlex_automaton *automaton)
{
    return context_has(context, automaton)
               ? make(context, (Operation){.operands = {automaton}}, minimize_operand)
               : NULL;
}

static minlex_status compare_operands(Call *call)
{
    Automaton pair[2];
    Difference difference;
    if (!deterministic_operand(call, 0, &pair[0]) || !deterministic_operand(call, 1, &pair[1]) ||
        !automata_difference(call->scratch, pair, &call->budget, &difference))
        return MINLEX_TOO_LARGE;
    if (difference.found)
        ((Operation *) call)->text = str_to_c(call->answer, difference.quoted);
    return MINLEX_OK;
}

int minlex_equivalent(minlex_context *context, const minlex_automaton *a, const minlex_automaton *b,
                      const char **witness)
{
    Operation operation = {.operands = {a, b}};
    const bool ok = context_has(context, a) && context_has(context, b) &&
                    context_call(context, &operation.call, compare_operands);
    if (witness)
        *witness = ok ? operation.text : NULL;
    return ok ? operation.text == NULL : -1;
}

static minlex_status emit_operand(Call *call)
{
    Operation *operation = (Operation *) call;
    Automaton minimal;
    if (!is_matcher_name(operation->name))
        return call_refuse(call, "'%s' cannot name a function in C", operation->name);
    if (!minimal_operand(call, &minimal))
        return MINLEX_TOO_LARGE;
    const MatcherPlan plan = plan_matcher(call->scratch, &minimal, operation->name);
    operation->text = str_to_c(call->answer, emit_matcher(call->scratch, &plan));
    return MINLEX_OK;
}

const char *minlex_emit_matcher(minlex_context *context, const minlex_automaton *automaton,
                                const char *name)
{
    Operation operation = {.operands = {automaton}, .name = name ? name : DEFAULT_MATCHER_NAME};
    return context_has(context, automaton) && context_call(context, &operation.call, emit_operand)
               ? operation.text
               : NULL;
}
