/* Follows what input() returns into a variable, and no further. */
#include "code/eof_tests.h"

#include "base/intern.h"
#include "code/c_tokens.h"
#include "code/eof_flow.h"

#define WORD_IS(offset, list) find_word(word_at(search, offset), list, ' ', NULL)

#define ZEROS "0 '\\0' NULL YY_NULL"
#define COMPARISONS "== != < > <= >="

/* Of one action or function. */
typedef struct {
    CodeWords words;
    bool *is_absorbed; /* by word: the rest of an expression whose first word is ROLE_INPUT */
    Interner variables;
    ARRAY(bool) holds_input; /* by variable */
    bool tests_zero;
} Search;

/* The words of an expression. Either end may be looked past. */
typedef struct {
    ptrdiff_t first, last;
} Stretch;

static Str word_at(const Search *search, ptrdiff_t index)
{
    return index >= 0 && (size_t) index < search->words.count ? search->words.items[index].text
                                                              : str_of("");
}

/* The index of the bracket that closes the one at `index`, or the end. */
static ptrdiff_t partner_of(const Search *search, ptrdiff_t index)
{
    for (long depth = 0; (size_t) index < search->words.count; index++) {
        depth += WORD_IS(index, "( {") - WORD_IS(index, ") }");
        if (depth <= 0)
            break;
    }
    return index;
}

static void note_constant(Search *search, ptrdiff_t index)
{
    search->tests_zero |= WORD_IS(index, ZEROS);
    if (WORD_IS(index, "EOF"))
        search->words.items[index].role = ROLE_EOF;
}

/* Only the labels of this switch, and not those of one inside it. */
static void note_cases(Search *search, ptrdiff_t brace)
{
    for (ptrdiff_t i = brace + 1; (size_t) i < search->words.count && !WORD_IS(i, "}"); i++) {
        if (WORD_IS(i, "{"))
            i = partner_of(search, i);
        else if (WORD_IS(i, "case"))
            note_constant(search, i + 1);
    }
}

static void note_assignment(Search *search, Str name, bool of_input)
{
    const uint32_t id = intern(&search->variables, name);
    if (id == search->holds_input.count)
        PUSH(search->variables.arena, search->holds_input, false);
    search->holds_input.items[id] = of_input;
}

/* Takes in the parentheses and assignments that have the same value. */
static Stretch widen(Search *search, Stretch value)
{
    for (;;) {
        if (WORD_IS(value.first - 1, "=") && WORD_IS(value.last + 1, ") ; ,")) {
            value.first -= 2;
            note_assignment(search, word_at(search, value.first), true);
        } else if (WORD_IS(value.first - 1, "(") && WORD_IS(value.last + 1, ")") &&
                   !is_c_identifier(word_at(search, value.first - 2))) {
            value = (Stretch){value.first - 1, value.last + 1};
        } else {
            return value;
        }
    }
}

static void mark_input(Search *search, Stretch value)
{
    for (ptrdiff_t i = value.first < 0 ? 0 : value.first;
         i <= value.last && (size_t) i < search->words.count; i++) {
        search->words.items[i].role = ROLE_INPUT;
        search->is_absorbed[i] = i > value.first;
    }
}

static void note_use(Search *search, Stretch value)
{
    const ptrdiff_t before = value.first - 1;
    const ptrdiff_t after = value.last + 1;
    mark_input(search, value);
    if (WORD_IS(after, COMPARISONS))
        note_constant(search, after + 1);
    else if (WORD_IS(before, COMPARISONS))
        note_constant(search, before - 1);
    else if (WORD_IS(before - 1, "switch") && WORD_IS(after + 1, "{"))
        note_cases(search, after + 1);
    else
        search->tests_zero |= WORD_IS(before, "! && ||") || WORD_IS(after, "&& || ?") ||
                              (WORD_IS(before - 1, "if while") && WORD_IS(after, ")"));
}

/* Returns false at a definition of input(). */
static bool follow_input(Search *search)
{
    search->is_absorbed = NEW_ARRAY(search->variables.arena, bool, search->words.count);
    for (ptrdiff_t i = 0; (size_t) i < search->words.count; i++) {
        const uint32_t id = intern_find(&search->variables, word_at(search, i));
        if (WORD_IS(i, "input yyinput") && WORD_IS(i + 1, "(") && !WORD_IS(i - 1, ". ->")) {
            const Stretch call = {i, partner_of(search, i + 1)};
            if (WORD_IS(i - 1, "define") || WORD_IS(call.last + 1, "{"))
                return false;
            note_use(search, widen(search, call));
            i = call.last;
        } else if (id != NOT_INTERNED && WORD_IS(i + 1, "=")) {
            note_assignment(search, word_at(search, i), false);
        } else if (id != NOT_INTERNED && search->holds_input.items[id]) {
            note_use(search, widen(search, (Stretch){i, i}));
        }
    }
    return true;
}

/* Takes all of an action, or other code up to the end of a function. */
static void take_words(Search *search, Str *code, bool is_action)
{
    long depth = is_action;
    for (CToken token; (token = c_next_code_token(code)).kind != C_END;) {
        if (token.kind == C_PUNCTUATION && code->length &&
            find_word((Str){token.text.bytes, 2}, "== != <= >= && || ->", ' ', NULL)) {
            token.text.length++;
            *code = str_after(*code, 1);
        }
        PUSH(search->variables.arena, search->words, (CodeWord){.text = token.text});
        depth += c_token_is(token, '{');
        if (c_token_is(token, '}') && --depth <= 0)
            return;
    }
}

static Str faulty_eof(const Search *search)
{
    Arena *arena = search->variables.arena;
    CodeWords words = {0};
    for (size_t i = 0; i < search->words.count; i++) {
        const CodeWord word = search->words.items[i];
        if (!search->is_absorbed[i])
            PUSH(arena, words,
                 word.role == ROLE_INPUT ? (CodeWord){str_of("input"), ROLE_INPUT} : word);
    }
    return first_needed_eof(arena, &words);
}

EofTests find_eof_tests(Arena *arena, const UserCode *code)
{
    EofTests tests = {0};
    for (const Piece *piece = code->pieces.items; piece < END(code->pieces); piece++) {
        if (!str_contains(piece->span.text, "input"))
            continue;
        for (Str rest = piece->span.text; rest.length;) {
            Search search = {.variables.arena = arena_new(arena)};
            take_words(&search, &rest, piece->place == PLACE_ACTION);
            const bool is_ours = follow_input(&search);
            const Str eof = search.tests_zero ? (Str){0} : faulty_eof(&search);
            arena_free(search.variables.arena);
            if (!is_ours)
                return (EofTests){0};
            if (eof.length)
                PUSH(arena, tests, span_located((Span){piece->span.source, eof}));
        }
    }
    return tests;
}
