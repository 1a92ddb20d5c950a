#include "regex/machine.h"

#include "base/array.h"

/* Breadth first, the first arc to reach a state ends a shortest way to it. */
static uint32_t shortest_match(Arena *scratch, const Machine *machine)
{
    uint32_t *distance = u32_filled(scratch, machine->state_count, UNBOUNDED);
    uint32_t state = 0;
    for (distance[0] = 0; !machine->accepts[state]; state++)
        for (uint32_t i = machine->first_arc[state]; i < machine->first_arc[state + 1]; i++)
            if (distance[machine->arcs[i].target] == UNBOUNDED)
                distance[machine->arcs[i].target] = distance[state] + 1;
    return distance[state];
}

/* A state joins the queue when its last arc has been followed, so the queue is in order of the
 * longest way there, and states on a cycle never join. */
static uint32_t longest_match(Arena *scratch, const Machine *machine)
{
    uint32_t *arcs_in = NEW_ARRAY(scratch, uint32_t, machine->state_count);
    uint32_t *distance = NEW_ARRAY(scratch, uint32_t, machine->state_count);
    uint32_t *queue = NEW_ARRAY(scratch, uint32_t, machine->state_count);
    for (uint32_t i = 0; i < machine->first_arc[machine->state_count]; i++)
        arcs_in[machine->arcs[i].target]++;

    uint32_t count = arcs_in[0] == 0;
    for (uint32_t done = 0; done < count; done++) {
        const uint32_t state = queue[done];
        for (uint32_t i = machine->first_arc[state]; i < machine->first_arc[state + 1]; i++) {
            const uint32_t target = machine->arcs[i].target;
            distance[target] = distance[state] + 1;
            if (--arcs_in[target] == 0)
                queue[count++] = target;
        }
    }
    return count < machine->state_count ? UNBOUNDED : distance[queue[count - 1]];
}

const Regex *regex_machine(Arena *arena, const Machine *machine)
{
    const uint32_t arc_count = machine->first_arc[machine->state_count];
    const uint64_t size = 2 * ((uint64_t) machine->state_count + arc_count);
    Regex *regex = NEW(arena, Regex);
    regex->kind = REGEX_MACHINE;
    regex->machine = arena_copy(arena, machine, 1, sizeof *machine);
    regex->size = size < UNBOUNDED ? (uint32_t) size : UNBOUNDED;
    for (uint32_t i = 0; i < arc_count; i++)
        regex->has_newline |= byte_set_has(machine->arcs[i].bytes, '\n');

    Arena *scratch = arena_new(arena);
    regex->min_length = shortest_match(scratch, machine);
    regex->max_length = longest_match(scratch, machine);
    arena_free(scratch);
    return regex;
}
