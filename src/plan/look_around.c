#include "plan/look_around.h"

/* One byte for each pair of classes. */
static U32Array joint_bytes(Arena *arena, const ByteClasses *one, const ByteClasses *other)
{
    Interner kinds = {.arena = arena};
    U32Array bytes = {0};
    for (unsigned byte = 0; byte < BYTE_COUNT; byte++) {
        const uint8_t kind[] = {one->of_byte[byte], other->of_byte[byte]};
        if (intern(&kinds, bytes_of(kind, sizeof kind)) == bytes.count)
            PUSH(arena, bytes, byte);
    }
    return bytes;
}

/* Runs both side by side. A state of either may stand for several of the other. */
const CaseId *carry_cases_at_end(Arena *arena, const Lexer *lexer, const ByteDfa *automaton,
                                 const ByteDfa *reduced)
{
    CaseId *cases = NEW_ARRAY(arena, CaseId, reduced->dfa.state_count);
    Arena *scratch = arena_new(arena);
    bool *is_known = NEW_ARRAY(scratch, bool, reduced->dfa.state_count);
    const U32Array bytes = joint_bytes(scratch, &automaton->classes, &reduced->classes);
    Interner pairs = {.arena = scratch};
    for (uint32_t i = 0; i < lexer->rules.scanning_start_count; i++) {
        const StateId pair[] = {automaton->dfa.starts[i], reduced->dfa.starts[i]};
        intern(&pairs, bytes_of(pair, sizeof pair));
    }

    bool agrees = true;
    for (size_t i = 0; i < pairs.keys.count && agrees; i++) {
        const StateId *pair = (const StateId *) (const void *) pairs.keys.items[i].bytes;
        const CaseId wanted = case_at_end(lexer, automaton, pair[0]);
        if (pair[1] == NO_STATE) {
            agrees = pair[0] == NO_STATE;
            continue;
        }
        agrees = !is_known[pair[1]] || cases[pair[1]] == wanted;
        cases[pair[1]] = wanted;
        is_known[pair[1]] = true;
        for (const uint32_t *byte = bytes.items; byte < END(bytes); byte++) {
            const StateId next[] = {byte_dfa_step(automaton, pair[0], (unsigned char) *byte),
                                    byte_dfa_step(reduced, pair[1], (unsigned char) *byte)};
            intern(&pairs, bytes_of(next, sizeof next));
        }
    }
    arena_free(scratch);
    return agrees ? cases : NULL;
}

/* The table ends with the last state that has such a case, and has at least the dead state. */
static void add_cases_at_end(Arena *arena, Tables *tables, const CaseId *at_end,
                             uint32_t state_count)
{
    uint32_t count = 1;
    for (StateId state = 0; state < state_count; state++)
        if (at_end[state] && tables->id_of[state] >= count)
            count = tables->id_of[state] + 1;
    CaseId *by_id = NEW_ARRAY(arena, CaseId, count);
    for (StateId state = 0; state < state_count; state++)
        if (at_end[state])
            by_id[tables->id_of[state]] = at_end[state];
    tables_add(arena, tables, "case_at_end", "what each state accepts if the input ends there",
               by_id, count);
    tables_define(arena, tables, "YYM_AT_END_COUNT", count);
}

void tables_add_look_ahead(Arena *arena, Tables *tables, const Dispatch *dispatch,
                           const CaseId *at_end, uint32_t state_count)
{
    const CaseId first = dispatch->first_give_back;
    const uint32_t count = dispatch->limit - first;
    CaseId *own = NEW_ARRAY(arena, CaseId, count);
    for (uint32_t i = 0; i < count; i++)
        own[i] = dispatch->case_of[dispatch->rule_of[first + i]];
    add_cases_at_end(arena, tables, at_end, state_count);
    tables_add(arena, tables, "give_back", "how much look-ahead each further case gives back",
               dispatch->give_back + first, count);
    tables_add(arena, tables, "own_case", "the case of its rule, as which it goes on", own, count);
    if (count)
        tables_define(arena, tables, "YYM_FIRST_GIVE_BACK", first);
}

void tables_add_look_behind(Arena *arena, Tables *tables, const Behind *behind)
{
    tables_add(arena, tables, "behind", "the class of each byte for look-behind", behind->of_byte,
               BYTE_COUNT);
    tables_add(arena, tables, "behind_key", "where each range of longer characters starts",
               behind->first_keys.items, behind->first_keys.count);
    tables_add(arena, tables, "behind_range", "the class of each range", behind->of_range.items,
               behind->of_range.count);
    tables_define(arena, tables, "YYM_BEHIND_COUNT", behind->count);
    if (behind->first_keys.count)
        tables_define(arena, tables, "YYM_BEHIND_RANGE_COUNT", (uint32_t) behind->first_keys.count);
}
