/* Cells use up state numbers, and larger numbers can widen the comb. So several plans are priced,
 * among them that of no chains at all. */
#include "tables/chains.h"

#include "tables/comb.h"

#include <limits.h>

enum {
    MAX_BLOCK_SHIFT = 5,
    LENGTH_CHOICES = 3, /* a plan leaves runs below 1, 2 or 3 links to the comb */
    LEAST_SAVING = 12,  /* in bytes, for a scanner to carry the code that reads chains */
};

typedef struct {
    uint32_t first_link, length;
} Run;

/* The runs that accept the same and have the same fallback. The totals leave out the runs shorter
 * than the index plus 1. */
typedef struct {
    uint32_t runs[LENGTH_CHOICES], links[LENGTH_CHOICES];
} Family;

typedef struct {
    const Fallbacks *fallbacks;
    U32Array links; /* run after run */
    ARRAY(Run) runs;
    U32Array family_of; /* by run */
    ARRAY(Family) families;
    unsigned cell_bytes, shared_bytes, row_bytes;
} Survey;

typedef struct {
    uint32_t too_short, block_shift, exit_cells;
    size_t bytes;
} Plan;

typedef struct {
    Label label;
    StateId fallback;
} Shared;

static Shared shared_by(const Fallbacks *fallbacks, StateId state)
{
    return (Shared){fallbacks->exceptions.labels[state], fallbacks->rows[state].fallback};
}

static void add_run(Arena *arena, Survey *survey, uint32_t family_id, Run run)
{
    if (family_id == survey->families.count)
        PUSH(arena, survey->families, (Family){{0}, {0}});
    for (uint32_t i = 0; i < LENGTH_CHOICES && i < run.length; i++) {
        survey->families.items[family_id].runs[i]++;
        survey->families.items[family_id].links[i] += run.length;
    }
    PUSH(arena, survey->runs, run);
    PUSH(arena, survey->family_of, family_id);
}

static void find_runs(Arena *arena, Survey *survey, const bool *pinned)
{
    const Fallbacks *fallbacks = survey->fallbacks;
    const Dfa *dfa = &fallbacks->exceptions;
    Interner families = {.arena = arena};
    bool *is_free = NEW_ARRAY(arena, bool, dfa->state_count);
    for (StateId state = 0; state < dfa->state_count; state++)
        is_free[state] = !pinned[state] && exception_count(fallbacks, state) == 1 &&
                         dfa_edges(dfa, state)->target != NO_STATE;

    for (StateId first = 0; first < dfa->state_count; first++) {
        if (!is_free[first])
            continue;
        const Shared shared = shared_by(fallbacks, first);
        Run run = {(uint32_t) survey->links.count, 0};
        for (StateId state = first; is_free[state] && dfa->labels[state] == shared.label &&
                                    fallbacks->rows[state].fallback == shared.fallback;
             state = dfa_edges(dfa, state)->target) {
            is_free[state] = false;
            PUSH(arena, survey->links, state);
            run.length++;
        }
        add_run(arena, survey, intern(&families, bytes_of(&shared, sizeof shared)), run);
    }
}

static size_t bytes_of_blocks(const Survey *survey, const Plan *plan, size_t cells)
{
    return cells * survey->cell_bytes + (cells >> plan->block_shift) * survey->shared_bytes;
}

static size_t whole_blocks(const Plan *plan, size_t cells)
{
    const size_t block = (size_t) 1 << plan->block_shift;
    return (cells + block - 1) / block * block;
}

/* 0 if the family does better in the comb. */
static size_t cells_for(const Survey *survey, const Plan *plan, const Family *family)
{
    const size_t links = family->links[plan->too_short];
    const size_t cells =
        whole_blocks(plan, links + (size_t) family->runs[plan->too_short] * plan->exit_cells);
    return bytes_of_blocks(survey, plan, cells) < links * (survey->row_bytes + 2) ? cells : 0;
}

/* Of all that depends on the plan, once so many links have left the comb for so many cells. */
static size_t bytes_of_comb(const Survey *survey, size_t links, size_t cells)
{
    const Dfa *dfa = &survey->fallbacks->exceptions;
    return (survey->links.count - links) * survey->row_bytes +
           (dfa_edge_count(dfa) - links) *
               comb_entry_bytes(dfa->symbol_count, dfa->state_count - links + cells);
}

/* Takes as few cells for an exit as will hold any state's number. */
static Plan priced(const Survey *survey, uint32_t too_short, uint32_t block_shift)
{
    for (Plan plan = {too_short, block_shift, 1, 0};; plan.exit_cells++) {
        size_t links = 0;
        size_t cells = 0;
        for (const Family *family = survey->families.items; family < END(survey->families);
             family++) {
            const size_t taken = cells_for(survey, &plan, family);
            cells += taken;
            links += taken ? family->links[too_short] : 0;
        }
        const uint64_t last_id = survey->fallbacks->exceptions.state_count - links + cells;
        if (last_id >> CHAR_BIT * plan.exit_cells == 0) {
            plan.bytes =
                bytes_of_blocks(survey, &plan, cells) + bytes_of_comb(survey, links, cells);
            return plan;
        }
    }
}

static Chains carry_out(Arena *arena, const Survey *survey, const Plan *plan)
{
    const uint32_t count = (uint32_t) survey->runs.count;
    const uint32_t *family_of = survey->family_of.items;
    const uint32_t *order =
        order_by_key(arena, family_of, count, (uint32_t) survey->families.count);
    Chains chains = {.exit_cells = plan->exit_cells, .block_shift = plan->block_shift};
    uint32_t family = NOT_INTERNED;

    for (uint32_t i = 0; i < count; i++) {
        const Run run = survey->runs.items[order[i]];
        if (run.length <= plan->too_short ||
            !cells_for(survey, plan, &survey->families.items[family_of[order[i]]]))
            continue;
        while (family != family_of[order[i]] &&
               chains.cells.count < whole_blocks(plan, chains.cells.count))
            PUSH(arena, chains.cells, NO_STATE);
        family = family_of[order[i]];
        for (uint32_t link = 0; link < run.length; link++)
            PUSH(arena, chains.cells, survey->links.items[run.first_link + link]);
        for (uint32_t cell = 0; cell < plan->exit_cells; cell++)
            PUSH(arena, chains.cells, NO_STATE);
    }
    return chains;
}

Chains find_chains(Arena *arena, const Fallbacks *fallbacks, const bool *pinned)
{
    const Dfa *dfa = &fallbacks->exceptions;
    Arena *scratch = arena_new(arena);
    Survey survey = {.fallbacks = fallbacks,
                     .cell_bytes = width_for(2 * (uint64_t) dfa->symbol_count),
                     .shared_bytes = width_for(dfa_label_limit(dfa)) + 1};
    find_runs(scratch, &survey, pinned);
    survey.row_bytes = survey.shared_bytes + width_for(dfa_edge_count(dfa) - survey.links.count);

    Plan best = {.bytes = SIZE_MAX};
    for (uint32_t too_short = 0; too_short < LENGTH_CHOICES; too_short++) {
        for (uint32_t shift = 1; shift <= MAX_BLOCK_SHIFT; shift++) {
            const Plan plan = priced(&survey, too_short, shift);
            best = plan.bytes < best.bytes ? plan : best;
        }
    }
    const Chains chains = best.bytes + LEAST_SAVING <= bytes_of_comb(&survey, 0, 0)
                              ? carry_out(arena, &survey, &best)
                              : (Chains){0};
    arena_free(scratch);
    return chains;
}
