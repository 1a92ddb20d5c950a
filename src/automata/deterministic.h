/* Deterministic automata, from nondeterministic ones and from patterns. */
#ifndef MINLEX_AUTOMATA_DETERMINISTIC_H
#define MINLEX_AUTOMATA_DETERMINISTIC_H

#include "automata/automaton.h"
#include "regex/regex.h"

typedef enum { NAME_BY_NUMBER, NAME_BY_SUBSET } Naming;

/* A deterministic automaton is its own result. Of the labels in a subset, the lowest wins. */
bool automaton_determinize(Arena *arena, const Automaton *automaton, Naming naming,
                           const Budget *budget, Automaton *result);

typedef struct {
    const Regex *regex;
    Label label;
} LabelledRegex;

/* The symbols are the bytes that the patterns can match. Of those that match, the first wins. */
bool automaton_from_patterns(Arena *arena, const LabelledRegex *patterns, uint32_t count,
                             const Budget *budget, Automaton *result);

#endif
