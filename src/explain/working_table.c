#include "base/utf8.h"
#include "explain/working.h"

#define UNMARKED UINT32_MAX

enum { MAX_LISTED_STATES = 30, GAP = 2 };

typedef struct {
    Observer base;
    const Automaton *automaton;
    uint32_t *rounds; /* a square, by pair */
    uint32_t round_count;
} Scribe;

static uint32_t *round_of(const Scribe *scribe, StateId p, StateId q)
{
    return &scribe->rounds[(size_t) p * scribe->automaton->graph.state_count + q];
}

static void note_mark(Observer *observer, StateId p, StateId q, uint32_t round)
{
    Scribe *scribe = (Scribe *) observer;
    *round_of(scribe, p, q) = *round_of(scribe, q, p) = round;
    scribe->round_count = round + 1;
}

static size_t larger(size_t a, size_t b)
{
    return a > b ? a : b;
}

static void show_right_aligned(Text *out, Str cell, size_t width)
{
    text_repeat(out, ' ', GAP + width - width_of(cell));
    text_add(out, cell);
}

static void show_triangle(Text *out, const Scribe *scribe)
{
    const uint32_t count = scribe->automaton->graph.state_count;
    const Str *numbers = numbers_as_names(out->arena, scribe->round_count + 1);
    const size_t digits = numbers[scribe->round_count].length;
    Str *names = NEW_ARRAY(out->arena, Str, count);
    size_t name_width = 0;
    for (StateId state = 0; state < count; state++) {
        Text name = {.arena = out->arena};
        show_state(&name, scribe->automaton, state);
        names[state] = text_str(&name);
        name_width = larger(name_width, width_of(names[state]));
    }

    for (StateId p = 1; p <= count; p++) {
        show_right_aligned(out, p < count ? names[p] : str_of(""), name_width);
        text_puts(out, p < count ? " |" : "  ");
        for (StateId q = 0; q < p && q + 1 < count; q++) {
            const uint32_t round = p < count ? *round_of(scribe, p, q) : UNMARKED;
            const Str cell = round == UNMARKED ? str_of("=") : numbers[round];
            show_right_aligned(out, p < count ? cell : names[q],
                               larger(digits, width_of(names[q])));
        }
        text_putc(out, '\n');
    }
}

static void show_pair(Text *out, const Automaton *automaton, StateId p, StateId q)
{
    text_putc(out, '(');
    show_state(out, automaton, p < q ? p : q);
    text_putc(out, ',');
    show_state(out, automaton, p < q ? q : p);
    text_putc(out, ')');
}

static void show_reason(Text *out, const Scribe *scribe, StateId p, StateId q)
{
    const Automaton *automaton = scribe->automaton;
    const Edge *a = dfa_edges(&automaton->graph, p);
    const Edge *b = dfa_edges(&automaton->graph, q);
    for (; *round_of(scribe, a->target, b->target) >= *round_of(scribe, p, q); a++)
        b++;
    text_puts(out, " on ");
    show_symbol(out, automaton, a->symbol);
}

static void list_round(Text *out, const Scribe *scribe, uint32_t round)
{
    const uint32_t count = scribe->automaton->graph.state_count;
    const char *separator = " ";
    text_printf(out, "  Round %lu:", (unsigned long) round);
    for (StateId p = 0; p < count; p++) {
        for (StateId q = p + 1; q < count; q++) {
            if (*round_of(scribe, p, q) != round)
                continue;
            text_puts(out, separator);
            show_pair(out, scribe->automaton, p, q);
            if (round > 0) {
                show_reason(out, scribe, p, q);
                separator = ", ";
            }
        }
    }
    text_puts(out, round < scribe->round_count ? "\n" : " no change\n");
}

void show_table_filling(Text *out, const Automaton *automaton)
{
    const uint32_t count = automaton->graph.state_count;
    Scribe scribe = {{.mark = note_mark},
                     automaton,
                     u32_filled(out->arena, (size_t) count * count, UNMARKED),
                     0};
    dfa_partition(out->arena, &automaton->graph, MINIMIZE_TABLE,
                  NEW_ARRAY(out->arena, StateId, count), &scribe.base);

    text_puts(out,
              "Table filling. At first, a pair is marked if only one of its states accepts. Then\n"
              "a pair is marked if a symbol takes it to a marked pair.\n");
    for (uint32_t round = 0; count <= MAX_LISTED_STATES && round <= scribe.round_count; round++)
        list_round(out, &scribe, round);
    if (count > 1) {
        text_puts(out, "\nThe round in which each pair was marked, or = if it never was:\n");
        show_triangle(out, &scribe);
    }
}
