/* Random rules that look around, and a backtracking matcher for them. It shares no code with
 * minlex, and tests each assertion where it stands. */
#ifndef MINLEX_TESTS_AROUND_BACKTRACKER_H
#define MINLEX_TESTS_AROUND_BACKTRACKER_H

#include <stdbool.h>
#include <stdint.h>

enum { MAX_NODES = 100, MAX_RULE_TEXT = 1000, MAX_INPUT = 128, CAPTURE_COUNT = 2 };
enum { SET_COUNT = 24, RULE_COUNT = 3 };

typedef enum {
    CLASS,
    SEQUENCE,
    CHOICE,
    STAR,
    OPTION,
    CAPTURE,
    AHEAD,
    BEHIND,
    END_OF_INPUT
} NodeKind;

typedef struct {
    NodeKind kind;
    int left, right;
    unsigned value; /* a bit for each letter of a class, or the number of a capture */
    bool negated;
} Node;

typedef struct {
    Node nodes[MAX_NODES];
    int node_count;
    int head, context; /* the latter may be -1 */
    bool at_line_start, is_unicode;
    char text[MAX_RULE_TEXT];
} RandomRule;

typedef struct {
    int rule; /* the count of rules, for the default rule */
    int length;
    int captures[CAPTURE_COUNT][2]; /* offset in the token and length, or -1 and 0 */
} Expected;

void seed_rules(uint64_t seed);
void make_rule(RandomRule *rule, bool is_unicode, bool with_captures);

/* The rules of one scanner, which has a start condition for each set. */
void make_sets(RandomRule sets[SET_COUNT][RULE_COUNT], uint64_t seed, bool is_unicode);

/* Whether the scanner's rule has no action. */
static inline bool is_skipped(int set, int rule)
{
    return set % 4 == 1 && rule == set % RULE_COUNT;
}

/* Writes the strings over the rules' letters, shortest first, and returns the length. With Unicode
 * two of the letters are halves of another. */
int nth_input(uint32_t index, bool is_unicode, char input[MAX_INPUT]);

/* How many have from 1 to that many letters. */
uint32_t count_inputs(int letters, bool is_unicode);

Expected expected_token(const RandomRule *rules, int count, const char *input, int length, int at);

#endif
