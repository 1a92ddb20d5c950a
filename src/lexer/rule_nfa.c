#include "lexer/rule_nfa.h"

#include "automata/thompson.h"
#include "lexer/context.h"

/* The ways into some rules. */
typedef struct {
    NfaStateId anywhere, at_line_start;
} Entry;

static const Entry no_entry = {NO_STATE, NO_STATE};

static void join(Thompson *thompson, NfaStateId *choices, NfaStateId choice)
{
    *choices = nfa_either(thompson->arena, &thompson->nfa, choice, *choices);
}

static void join_entry(Thompson *thompson, Entry *entry, Entry other)
{
    join(thompson, &entry->anywhere, other.anywhere);
    join(thompson, &entry->at_line_start, other.at_line_start);
}

static Entry add_pattern(Thompson *thompson, const Pattern *pattern, NfaStateId accept)
{
    const NfaStateId after_head =
        pattern->context ? thompson_add(thompson, pattern->context, FORWARD, accept) : accept;
    const NfaStateId first = thompson_add(thompson, pattern->head, FORWARD, after_head);
    return pattern->at_line_start ? (Entry){NO_STATE, first} : (Entry){first, NO_STATE};
}

RuleNfa build_rule_nfa(Arena *arena, const Spec *spec)
{
    const RuleId default_rule = spec_default_rule(spec);
    const ConditionId condition_count = (ConditionId) spec->conditions.count;
    uint32_t *head_start = NEW_ARRAY(arena, uint32_t, default_rule);
    NfaStateId *first_state = NEW_ARRAY(arena, NfaStateId, default_rule + 2);
    RuleNfa rules = {.head_start = head_start, .first_state = first_state};
    Thompson thompson = thompson_begin(arena);
    Nfa *nfa = &thompson.nfa;

    for (RuleId id = 0; id < default_rule; id++)
        rules.has_line_starts |= spec->rules.items[id].pattern.at_line_start;
    rules.scanning_start_count = start_index(&rules, condition_count, false);
    for (uint32_t i = 0; i < rules.scanning_start_count; i++)
        PUSH(arena, nfa->starts, NO_STATE);

    /* Rules for all conditions, and for the inclusive ones, are gathered once and shared. */
    Entry all = no_entry;
    Entry inclusive = no_entry;
    Entry *own = NEW_ARRAY(arena, Entry, condition_count);
    for (ConditionId id = 0; id < condition_count; id++)
        own[id] = no_entry;

    for (RuleId id = 0; id < default_rule; id++) {
        const Rule *rule = &spec->rules.items[id];
        const NfaStateId accept = first_state[id] = nfa_accept(arena, nfa, id + 1);
        const Entry entry = add_pattern(&thompson, &rule->pattern, accept);
        for (uint32_t i = 0; i < rule->conditions.count; i++)
            join_entry(&thompson, &own[rule->conditions.listed[i]], entry);
        if (rule->conditions.count == 0)
            join_entry(&thompson, rule->conditions.all ? &all : &inclusive, entry);

        if (cut_of(&rule->pattern).kind == CUT_SEARCH) {
            const NfaStateId head = thompson_add(&thompson, rule->pattern.head, FORWARD, accept);
            const NfaStateId tail =
                thompson_add(&thompson, rule->pattern.context, BACKWARD, accept);
            head_start[id] = (uint32_t) nfa->starts.count;
            PUSH(arena, nfa->starts, head);
            PUSH(arena, nfa->starts, tail);
        }
    }

    const Pattern any_byte = {.head = regex_bytes(arena, byte_set_range(0, BYTE_COUNT - 1))};
    first_state[default_rule] = nfa_accept(arena, nfa, default_rule + 1);
    join_entry(&thompson, &all, add_pattern(&thompson, &any_byte, first_state[default_rule]));
    first_state[default_rule + 1] = (NfaStateId) nfa->states.count;

    join_entry(&thompson, &inclusive, all);
    for (ConditionId id = 0; id < condition_count; id++) {
        join_entry(&thompson, &own[id], spec->conditions.items[id].exclusive ? all : inclusive);
        join(&thompson, &own[id].at_line_start, own[id].anywhere);
        nfa->starts.items[start_index(&rules, id, true)] = own[id].at_line_start;
        nfa->starts.items[start_index(&rules, id, false)] = own[id].anywhere;
    }
    rules.classes = thompson_finish(&thompson);
    rules.nfa = thompson.nfa;
    return rules;
}
