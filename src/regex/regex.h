/* Pattern trees over bytes. Nodes never change, so subtrees can be shared. */
#ifndef MINLEX_REGEX_REGEX_H
#define MINLEX_REGEX_REGEX_H

#include "base/source.h"
#include "regex/char_set.h"

#define UNBOUNDED UINT32_MAX

/* Whoever builds trees from input keeps `depth` within this, so walks may recurse. They loop down
 * the `left` side of a chain of one operator, which does not count as depth. */
enum { MAX_REGEX_DEPTH = 5000 };

typedef enum {
    REGEX_EMPTY,
    REGEX_BYTES,
    REGEX_CONCAT,
    REGEX_EITHER,
    REGEX_REPEAT,
    REGEX_MACHINE, /* a leaf that is an automaton; see machine.h */
} RegexKind;

/* These are also bits of a set. */
typedef enum { LOOK_BEHIND = 1, LOOK_AHEAD = 2, LOOK_FOR_END = 4 } Look;
enum { ANY_LOOK_AHEAD = LOOK_AHEAD | LOOK_FOR_END, ANY_LOOK = LOOK_BEHIND | ANY_LOOK_AHEAD };

/* A condition on the text around a place: (?<=c), (?=s), their negations, or <<EOF>>. */
typedef struct {
    Look look;
    bool negated;
    Span span;

    /* Behind: the class of the character before. */
    CharSet members;
    bool is_unicode;

    /* Ahead: what the rest of the input starts with, or else all that it is. Either may be NULL. */
    const struct Regex *prefix, *rest;
} Assertion;

typedef struct Regex {
    RegexKind kind;
    uint32_t depth;
    uint32_t size;                   /* its NFA has at most this many states; stops at UNBOUNDED */
    uint32_t min_length, max_length; /* of what it matches; they stop at UNBOUNDED */
    bool has_newline, has_captures;
    uint8_t looks; /* the Look of each of its assertions */
    union {
        const Assertion *assertion; /* an assertion is an empty pattern that has a condition */
        ByteSet bytes;
        const struct Machine *machine;
        struct {
            const struct Regex *left, *right;
        };
        struct {
            const struct Regex *body;
            uint32_t min, max;
            const Span *capture; /* a capture is a repeat of exactly once that has a name */
        };
    };
} Regex;

const Regex *regex_empty(Arena *arena);
const Regex *regex_bytes(Arena *arena, ByteSet bytes);
const Regex *regex_concat(Arena *arena, const Regex *left, const Regex *right);
const Regex *regex_either(Arena *arena, const Regex *left, const Regex *right);
const Regex *regex_repeat(Arena *arena, const Regex *body, uint32_t min, uint32_t max);
const Regex *regex_capture(Arena *arena, const Regex *body, Span name);
const Regex *regex_assertion(Arena *arena, Assertion assertion);

typedef ARRAY(const Regex *) Operands;

/* Those of a chain of one operator, last first. */
Operands regex_operands(Arena *arena, const Regex *chain);

/* The name of the leftmost capture, or NULL. */
const Span *regex_first_capture(const Regex *regex);

/* The leftmost assertion with one of these looks, or NULL. */
const Assertion *regex_first_assertion(const Regex *regex, unsigned looks);

/* Whether the trees have the same shape, captures and leaves. */
bool regex_equal(const Regex *one, const Regex *other);

static inline bool regex_has_fixed_length(const Regex *regex)
{
    return regex->min_length == regex->max_length;
}

#endif
