/* Choosing inputs that people can read, and putting inputs, rules and starts into words. */
#ifndef MINLEX_INSPECT_SHARED_EXAMPLES_H
#define MINLEX_INSPECT_SHARED_EXAMPLES_H

#include "automata/witness.h"
#include "lexer/lexer.h"

/* Letters first, then digits, punctuation, white space and the rest. */
typedef struct {
    unsigned char bytes[BYTE_COUNT];
} ByteOrder;

ByteOrder readable_order(void);

bool is_printable(unsigned char byte);
bool is_printable_text(Str text);
bool is_utf8(Str text);

typedef ARRAY(Str) Characters;

/* No character, then each byte in that order, and then one from each range of code points that
 * either argument tells apart. So every pair of their classes that can occur is there. */
Characters characters_behind(Arena *arena, const Behind *one, const Behind *other);

typedef struct {
    Start start;
    Str text;
    Str before; /* the character before it, if its start depends on one */
} Example;

/* A shortest input for each state of the subset construction that a scanner can be in. */
typedef struct {
    const Lexer *lexer;
    Witnesses witnesses;
    unsigned char byte_of_class[BYTE_COUNT];
    const Str *character_of_behind;
} Examples;

/* `subsets` is one of the lexer's two. */
Examples find_examples(Arena *arena, const Lexer *lexer, const Subsets *subsets);
Example example_at(const Examples *examples, Start start, Str text);
Example example_for(Arena *arena, const Examples *examples, StateId state);

/* In double quotes, with escapes. */
const char *quoted(Arena *arena, Str text);

/* The same, but of a long text only its start and its length. */
const char *quoted_briefly(Arena *arena, Str text);

/* On one line, and cut short with "..." after `limit` characters. */
const char *abridged(Arena *arena, Str text, size_t limit);

/* Quoted, and with as much about its start as the spec leaves open. */
const char *example_text(Arena *arena, const Spec *spec, Example example);

/* The pattern as written, abridged, or "(default)". */
const char *rule_text(Arena *arena, const Spec *spec, RuleId rule, size_t limit);

#endif
