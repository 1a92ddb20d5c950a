#include "plan/plan.h"

#include "lexer/look_ahead.h"
#include "plan/scanner_tables.h"

/* A memo is copied to the stack, and each of its states costs a step for each byte. */
enum { MAX_MEMO_SIZE = 4096 };

static void plan_look_ahead(Arena *arena, Plan *plan, const Encoding *encoding)
{
    Arena *scratch = arena_new(arena);
    const Dfa *dfa = &encoding->vocabulary.automaton.dfa;
    const bool *backs_up = find_backing_up(scratch, dfa, plan->lexer->rules.scanning_start_count);
    MemoPlan *memo = &plan->memo;

    plan->backs_up |= any_state(dfa, backs_up);
    if (any_state(dfa, find_unbounded_look_ahead(scratch, dfa, backs_up))) {
        const uint32_t most = most_failures_at_once(scratch, dfa, backs_up);
        const uint32_t size = most < MAX_MEMO_SIZE ? most : MAX_MEMO_SIZE;
        memo->size = size > memo->size ? size : memo->size;
    }
    for (StateId state = 0; state < dfa->state_count; state++) {
        const unsigned width = width_for(encoding->tables.id_of[state]);
        memo->width = width > memo->width ? width : memo->width;
    }
    arena_free(scratch);
}

size_t span_index(const Plan *plan, const ByteSet *looping)
{
    size_t index = 0;
    while (index < plan->spans.count &&
           memcmp(&plan->spans.items[index], looping, sizeof *looping) != 0)
        index++;
    return index;
}

static void add_variant(Arena *arena, Plan *plan, const Encoding *encoding, bool *is_jumped_to)
{
    const Shortcuts *shortcuts = &encoding->shortcuts;
    const Exit *exits = plan_exits(arena, plan->lexer, encoding);

    plan->variants[plan->variant_count++] = (Variant){encoding, exits};
    plan_look_ahead(arena, plan, encoding);
    for (BlockId id = 0; id < shortcuts->blocks.count; id++) {
        const Block *block = &shortcuts->blocks.items[id];
        if (exits[id].kind == EXIT_TO_ACTION || exits[id].kind == EXIT_TO_HOOK)
            is_jumped_to[action_of_case(plan->lexer, block->label)] = true;
        if (block->loop > LOOP_BY_BYTE && span_index(plan, &block->looping) == plan->spans.count)
            PUSH(arena, plan->spans, block->looping);
    }
}

Plan plan_scanner(Arena *arena, const Lexer *lexer, const Encoding *encoding)
{
    bool *is_jumped_to = NEW_ARRAY(arena, bool, lexer->spec->actions.count + 1);
    Plan plan = {.lexer = lexer,
                 .is_jumped_to = is_jumped_to,
                 .rule_numbers = rule_numbers(arena, lexer),
                 .rule_lines = rule_lines(arena, lexer->spec),
                 .names = global_names(arena, &lexer->spec->options)};

    add_variant(arena, &plan, encoding, is_jumped_to);
    if (lexer_has_merged(lexer)) {
        Encoding *apart = NEW(arena, Encoding);
        *apart = encode_scanner(arena, lexer, &lexer->exact);
        add_variant(arena, &plan, apart, is_jumped_to);
    }
    plan.returns = find_returns(lexer);
    plan.returns_beside_shortcuts =
        find_returns_beside_shortcuts(arena, lexer, &encoding->shortcuts, plan.variants[0].exits);
    for (CaseId id = plan.returns.first; id < plan.returns.limit; id++)
        is_jumped_to[action_of_case(lexer, id)] = true;
    plan.lanes = plan_lanes(arena, lexer, &encoding->vocabulary);
    plan.settings = choose_settings(arena, &plan);
    return plan;
}
