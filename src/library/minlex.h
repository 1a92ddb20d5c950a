/* libminlex: finite automata and scanners, by the algorithms of minlex and minlex-dfa.
 *
 * The library never prints or exits, and has no global state. A context and its automata belong to
 * one thread at a time; separate contexts share nothing.
 *
 * A function that fails returns NULL or -1, and minlex_last_status and minlex_message say why. The
 * context stays usable. A function given NULL for an automaton fails and keeps the earlier reason,
 * so calls can be chained and checked once. Text that the library returns ends in a NUL, and lasts
 * until the next call that takes the context as non-const. */
#ifndef MINLEX_H
#define MINLEX_H

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct minlex_context minlex_context;
typedef struct minlex_automaton minlex_automaton; /* never changes once made */

typedef enum { MINLEX_OK, MINLEX_INVALID, MINLEX_TOO_LARGE, MINLEX_NO_MEMORY } minlex_status;

/* `max_states` is as --max-states; 0 is the default. Returns NULL without memory. */
minlex_context *minlex_context_new(size_t max_states);

/* Frees its automata too. Both functions accept NULL. */
void minlex_context_free(minlex_context *context);
void minlex_automaton_free(minlex_automaton *automaton);

minlex_status minlex_last_status(const minlex_context *context);

/* The last call's errors and warnings, as the programs would print them, or "". */
const char *minlex_message(const minlex_context *context);

typedef struct {
    size_t from;
    const char *symbol; /* any name; NULL for an empty move */
    size_t to;
} minlex_transition;

/* State 0 is the start. `labels[state]` is 0 to reject, or a positive token to accept with. The
 * automaton may be partial or nondeterministic; of the tokens that a string reaches, the lowest
 * wins. */
minlex_automaton *minlex_from_transitions(minlex_context *context, const int *labels,
                                          size_t state_count, const minlex_transition *transitions,
                                          size_t transition_count);

typedef struct {
    const char *pattern; /* as in a spec, without ^, $ or / */
    int label;           /* positive */
} minlex_pattern;

/* The symbols are bytes. Of the patterns that match a string, the first wins. */
minlex_automaton *minlex_from_patterns(minlex_context *context, const minlex_pattern *patterns,
                                       size_t count);

/* Each takes any automaton, and makes a new one. The minimal one has no dead state. */
minlex_automaton *minlex_determinize(minlex_context *context, const minlex_automaton *automaton);
minlex_automaton *minlex_minimize(minlex_context *context, const minlex_automaton *automaton);

/* 0 for NULL. */
size_t minlex_state_count(const minlex_automaton *automaton);
size_t minlex_transition_count(const minlex_automaton *automaton);

/* 1 if both give every string the same label, 0 if not, and -1 on failure. Unless `witness` is
 * NULL it receives a shortest string that they differ on, in double quotes, or NULL. */
int minlex_equivalent(minlex_context *context, const minlex_automaton *a, const minlex_automaton *b,
                      const char **witness);

/* C source for the minimal automaton. It defines `int NAME(const char *text, size_t length)`, which
 * returns the text's label, and NAME_prefix for the longest match. A NULL name is "match". */
const char *minlex_emit_matcher(minlex_context *context, const minlex_automaton *automaton,
                                const char *name);

/* The scanner that minlex writes for the spec; settings go in its %option lines. `name` is what
 * messages and #line call the spec. Unless `scanner_length` is NULL it receives the length. */
const char *minlex_generate_scanner(minlex_context *context, const char *name, const char *spec,
                                    size_t spec_length, size_t *scanner_length);

#ifdef __cplusplus
}
#endif

#endif
