/* Each fragment is built from its end, knowing what follows it, so nothing needs patching and only
 * choices cost an empty move. */
#include "automata/thompson.h"

#include "regex/machine.h"

#include <string.h>

Thompson thompson_begin(Arena *arena)
{
    return (Thompson){.arena = arena, .byte_sets = {.arena = arena}};
}

static NfaStateId add_concat(Thompson *thompson, const Regex *regex, Direction direction,
                             NfaStateId next)
{
    if (direction == FORWARD) {
        for (; regex->kind == REGEX_CONCAT; regex = regex->left)
            next = thompson_add(thompson, regex->right, direction, next);
        return thompson_add(thompson, regex, direction, next);
    }
    ARRAY(const Regex *) later = {0};
    for (; regex->kind == REGEX_CONCAT; regex = regex->left)
        PUSH(thompson->arena, later, regex->right);
    next = thompson_add(thompson, regex, direction, next);
    while (later.count)
        next = thompson_add(thompson, POP(later), direction, next);
    return next;
}

static NfaStateId add_either(Thompson *thompson, const Regex *regex, Direction direction,
                             NfaStateId next)
{
    NfaStateId choices = NO_STATE;
    for (bool more = true; more; regex = more ? regex->left : regex) {
        more = regex->kind == REGEX_EITHER;
        const NfaStateId choice =
            thompson_add(thompson, more ? regex->right : regex, direction, next);
        choices = nfa_either(thompson->arena, &thompson->nfa, choice, choices);
    }
    return choices;
}

static NfaStateId add_repeat(Thompson *thompson, const Regex *regex, Direction direction,
                             NfaStateId next)
{
    Nfa *nfa = &thompson->nfa;
    uint32_t required = regex->min;
    NfaStateId first = next;

    if (regex->max == UNBOUNDED) {
        const NfaStateId loop = nfa_placeholder(thompson->arena, nfa);
        const NfaStateId body = thompson_add(thompson, regex->body, direction, loop);
        nfa->states.items[loop] = (NfaState){NFA_FORK, body, .other = next};
        first = required ? body : loop;
        required -= required > 0;
    } else {
        /* As (r(r(r)?)?)?, not r?r?r?, whose closures would be quadratic. */
        for (uint32_t i = regex->min; i < regex->max; i++)
            first = nfa_either(thompson->arena, nfa,
                               thompson_add(thompson, regex->body, direction, first), next);
    }
    for (uint32_t i = 0; i < required; i++)
        first = thompson_add(thompson, regex->body, direction, first);
    return first;
}

static NfaStateId add_bytes(Thompson *thompson, const ByteSet *bytes, NfaStateId next)
{
    return nfa_read(thompson->arena, &thompson->nfa,
                    intern(&thompson->byte_sets, bytes_of(bytes, sizeof *bytes)), next);
}

/* The fork that stands for a state of a machine: `next` reads on, and `other` leaves. */
static NfaStateId fork_for(Thompson *thompson, NfaStateId *forks, uint32_t state)
{
    if (forks[state] == NO_STATE)
        forks[state] = nfa_placeholder(thompson->arena, &thompson->nfa);
    return forks[state];
}

static NfaStateId add_machine(Thompson *thompson, const Machine *machine, Direction direction,
                              NfaStateId next)
{
    Nfa *nfa = &thompson->nfa;
    Arena *scratch = arena_new(thompson->arena);
    NfaStateId *forks = u32_filled(scratch, machine->state_count, NO_STATE);
    NfaStateId *reads = u32_filled(scratch, machine->state_count, NO_STATE);
    const bool is_forward = direction == FORWARD;
    for (uint32_t state = machine->state_count; state-- > 0;) {
        for (uint32_t i = machine->first_arc[state]; i < machine->first_arc[state + 1]; i++) {
            const MachineArc arc = machine->arcs[i];
            const NfaStateId to = fork_for(thompson, forks, is_forward ? arc.target : state);
            NfaStateId *from = &reads[is_forward ? state : arc.target];
            *from = nfa_either(thompson->arena, nfa, add_bytes(thompson, arc.bytes, to), *from);
        }
    }

    NfaStateId first = NO_STATE;
    for (uint32_t state = 0; state < machine->state_count; state++) {
        const NfaStateId fork = fork_for(thompson, forks, state);
        const bool enters = is_forward ? state == 0 : machine->accepts[state];
        const bool leaves = is_forward ? machine->accepts[state] : state == 0;
        nfa->states.items[fork].next = reads[state];
        nfa->states.items[fork].other = leaves ? next : NO_STATE;
        if (enters)
            first = nfa_either(thompson->arena, nfa, fork, first);
    }
    arena_free(scratch);
    return first;
}

NfaStateId thompson_add(Thompson *thompson, const Regex *regex, Direction direction,
                        NfaStateId next)
{
    switch (regex->kind) {
    case REGEX_BYTES:
        return add_bytes(thompson, &regex->bytes, next);
    case REGEX_MACHINE:
        return add_machine(thompson, regex->machine, direction, next);
    case REGEX_CONCAT:
        return add_concat(thompson, regex, direction, next);
    case REGEX_EITHER:
        return add_either(thompson, regex, direction, next);
    case REGEX_REPEAT:
        return add_repeat(thompson, regex, direction, next);
    case REGEX_EMPTY:
        break;
    }
    return next;
}

void thompson_distinguish(Thompson *thompson, const ByteSet *bytes)
{
    intern(&thompson->byte_sets, bytes_of(bytes, sizeof *bytes));
}

static ByteSet byte_set_at(const Thompson *thompson, size_t index)
{
    ByteSet set;
    memcpy(&set, thompson->byte_sets.keys.items[index].bytes, sizeof set);
    return set;
}

ByteClasses thompson_finish(Thompson *thompson)
{
    const size_t set_count = thompson->byte_sets.keys.count;
    ByteClasses classes = ONE_BYTE_CLASS;
    for (size_t i = 0; i < set_count; i++) {
        const ByteSet set = byte_set_at(thompson, i);
        byte_classes_refine(&classes, &set);
    }

    for (size_t i = 0; i < set_count; i++) {
        const ByteSet set = byte_set_at(thompson, i);
        Symbol symbols[BYTE_COUNT];
        uint32_t count = 0;
        for (unsigned byte = 0, unseen = 0; byte < BYTE_COUNT; byte++) {
            if (classes.of_byte[byte] != unseen)
                continue;
            if (byte_set_has(&set, byte))
                symbols[count++] = unseen;
            unseen++;
        }
        const SymbolSet symbol_set = {arena_copy(thompson->arena, symbols, count, sizeof *symbols),
                                      count};
        PUSH(thompson->arena, thompson->nfa.symbol_sets, symbol_set);
    }
    thompson->nfa.symbol_count = classes.count;
    return classes;
}
