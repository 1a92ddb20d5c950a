#include "explain/working.h"

typedef struct {
    Observer base;
    Text *out;
    const Automaton *automaton;
    BlockId *before; /* each state's block before the latest splits */
    bool is_idle;    /* the present splitter has split nothing so far */
} Scribe;

static Group members_of(Arena *arena, const Partition *partition, BlockId id)
{
    const PartitionBlock block = partition->blocks[id];
    const uint32_t count = block.end - block.begin;
    StateId *members = arena_copy(arena, partition->members + block.begin, count, sizeof *members);
    u32_sort(members, count);
    return (Group){members, count};
}

static void finish_splitter(const Scribe *scribe)
{
    if (scribe->is_idle)
        text_puts(scribe->out, "    splits nothing\n");
}

static void show_splitter(Observer *observer, const Partition *partition, BlockId block)
{
    Scribe *scribe = (Scribe *) observer;
    finish_splitter(scribe);
    scribe->is_idle = true;
    for (StateId state = 0; state < scribe->automaton->graph.state_count; state++)
        scribe->before[state] = partition->places[state].block;

    text_puts(scribe->out, "  Splitter ");
    show_group(scribe->out, scribe->automaton, members_of(scribe->out->arena, partition, block));
    text_putc(scribe->out, '\n');
}

static void show_splits(Observer *observer, const Partition *partition, Symbol symbol,
                        BlockId first_new)
{
    Scribe *scribe = (Scribe *) observer;
    Text *out = scribe->out;
    for (BlockId made = first_new; made < partition->block_count; made++) {
        const Group smaller = members_of(out->arena, partition, made);
        const BlockId parent = scribe->before[smaller.members[0]];
        const Group larger = members_of(out->arena, partition, parent);
        U32Array whole = {0};
        for (StateId state = 0; state < scribe->automaton->graph.state_count; state++) {
            if (scribe->before[state] == parent) {
                PUSH(out->arena, whole, state);
                scribe->before[state] = partition->places[state].block;
            }
        }
        text_puts(out, "    on ");
        show_symbol(out, scribe->automaton, symbol);
        text_puts(out, ", splits ");
        show_group(out, scribe->automaton, (Group){whole.items, (uint32_t) whole.count});
        text_puts(out, " into ");
        show_groups(out, scribe->automaton, (Groups){(const Group[]){smaller, larger}, 2});
        text_putc(out, '\n');
        scribe->is_idle = false;
    }
}

void show_hopcroft(Text *out, const Automaton *automaton)
{
    const Dfa *dfa = &automaton->graph;
    StateId *block_of = NEW_ARRAY(out->arena, StateId, dfa->state_count);
    Scribe scribe = {{.splitter = show_splitter, .split = show_splits},
                     out,
                     automaton,
                     NEW_ARRAY(out->arena, BlockId, dfa->state_count),
                     false};

    text_puts(out,
              "Hopcroft's algorithm. A splitter parts the states that enter it on a symbol from\n"
              "those that do not. The first blocks are splitters, and so is the smaller half\n"
              "of each split.\n  Start: ");
    show_groups(out, automaton, groups_in_order(out->arena, dfa->labels, dfa->state_count));
    text_putc(out, '\n');
    dfa_partition(out->arena, dfa, MINIMIZE_HOPCROFT, block_of, &scribe.base);
    finish_splitter(&scribe);
    text_puts(out, "  End: ");
    show_groups(out, automaton, groups_in_order(out->arena, block_of, dfa->state_count));
    text_putc(out, '\n');
}
