#include "regex/regex.h"

#include <string.h>

static uint32_t saturated(uint64_t value)
{
    return value < UNBOUNDED ? (uint32_t) value : UNBOUNDED;
}

static uint32_t larger(uint32_t a, uint32_t b)
{
    return a > b ? a : b;
}

const Regex *regex_empty(Arena *arena)
{
    Regex *regex = NEW(arena, Regex);
    *regex = (Regex){.kind = REGEX_EMPTY, .size = 1};
    return regex;
}

const Regex *regex_bytes(Arena *arena, ByteSet bytes)
{
    Regex *regex = NEW(arena, Regex);
    *regex = (Regex){.kind = REGEX_BYTES, .size = 1, .min_length = 1, .max_length = 1};
    regex->has_newline = byte_set_has(&bytes, '\n');
    regex->bytes = bytes;
    return regex;
}

static Regex *binary(Arena *arena, RegexKind kind, const Regex *left, const Regex *right)
{
    Regex *regex = NEW(arena, Regex);
    regex->kind = kind;
    regex->depth = larger(left->depth + (left->kind != kind), right->depth + 1);
    regex->size = saturated((uint64_t) left->size + right->size + (kind == REGEX_EITHER));
    regex->has_newline = left->has_newline || right->has_newline;
    regex->has_captures = left->has_captures || right->has_captures;
    regex->looks = left->looks | right->looks;
    regex->left = left;
    regex->right = right;
    return regex;
}

const Regex *regex_concat(Arena *arena, const Regex *left, const Regex *right)
{
    if (left->kind == REGEX_EMPTY && !left->looks)
        return right;
    Regex *regex = binary(arena, REGEX_CONCAT, left, right);
    regex->min_length = saturated((uint64_t) left->min_length + right->min_length);
    regex->max_length = saturated((uint64_t) left->max_length + right->max_length);
    return regex;
}

const Regex *regex_either(Arena *arena, const Regex *left, const Regex *right)
{
    Regex *regex = binary(arena, REGEX_EITHER, left, right);
    regex->min_length = left->min_length < right->min_length ? left->min_length : right->min_length;
    regex->max_length = larger(left->max_length, right->max_length);
    return regex;
}

static Regex *repeat(Arena *arena, const Regex *body, uint32_t min, uint32_t max)
{
    const uint64_t copies = larger(max == UNBOUNDED ? min : max, 1);
    const uint64_t forks = max == UNBOUNDED ? 1 : max - min;
    Regex *regex = NEW(arena, Regex);
    regex->kind = REGEX_REPEAT;
    regex->depth = body->depth + 1;
    regex->size = saturated(copies * body->size + forks);
    regex->min_length = saturated((uint64_t) body->min_length * min);
    regex->max_length = saturated((uint64_t) body->max_length * max);
    regex->has_newline = body->has_newline;
    regex->has_captures = body->has_captures;
    regex->looks = body->looks;
    regex->body = body;
    regex->min = min;
    regex->max = max;
    return regex;
}

const Regex *regex_repeat(Arena *arena, const Regex *body, uint32_t min, uint32_t max)
{
    return repeat(arena, body, min, max);
}

const Regex *regex_capture(Arena *arena, const Regex *body, Span name)
{
    Regex *regex = repeat(arena, body, 1, 1);
    regex->has_captures = true;
    regex->capture = arena_copy(arena, &name, 1, sizeof name);
    return regex;
}

const Regex *regex_assertion(Arena *arena, Assertion assertion)
{
    Regex *regex = NEW(arena, Regex);
    *regex = (Regex){.kind = REGEX_EMPTY, .size = 1, .looks = (uint8_t) assertion.look};
    regex->assertion = arena_copy(arena, &assertion, 1, sizeof assertion);
    return regex;
}

Operands regex_operands(Arena *arena, const Regex *chain)
{
    Operands operands = {0};
    for (const RegexKind kind = chain->kind; chain->kind == kind; chain = chain->left)
        PUSH(arena, operands, chain->right);
    PUSH(arena, operands, chain);
    return operands;
}

const Span *regex_first_capture(const Regex *regex)
{
    while (regex->has_captures) {
        if (regex->kind != REGEX_REPEAT)
            regex = regex->left->has_captures ? regex->left : regex->right;
        else if (!regex->capture)
            regex = regex->body;
        else
            return regex->capture;
    }
    return NULL;
}

const Assertion *regex_first_assertion(const Regex *regex, unsigned looks)
{
    if (!(regex->looks & looks))
        return NULL;
    while (regex->kind != REGEX_EMPTY) {
        if (regex->kind == REGEX_REPEAT)
            regex = regex->body;
        else
            regex = regex->left->looks & looks ? regex->left : regex->right;
    }
    return regex->assertion;
}

static bool are_same_repeat(const Regex *one, const Regex *other)
{
    if (one->capture && other->capture)
        return str_equal(one->capture->text, other->capture->text);
    return one->capture == other->capture && one->min == other->min && one->max == other->max;
}

bool regex_equal(const Regex *one, const Regex *other)
{
    for (; one != other && one->kind == other->kind; one = one->left, other = other->left) {
        if (one->kind == REGEX_REPEAT)
            return are_same_repeat(one, other) && regex_equal(one->body, other->body);
        if (one->kind == REGEX_EMPTY)
            return one->assertion == other->assertion;
        if (one->kind == REGEX_BYTES)
            return memcmp(&one->bytes, &other->bytes, sizeof one->bytes) == 0;
        if (one->kind == REGEX_MACHINE || !regex_equal(one->right, other->right))
            return false;
    }
    return one == other;
}
