/* Finds what the result of input() is compared with. The result is followed into the variable that
 * it is assigned to, and no further. */
#include "code/eof_tests.h"

#include "base/intern.h"
#include "code/c_grammar.h"
#include "code/eof_flow.h"

#define WORD_IS(offset, list) find_word(word_at(search, offset), list, ' ', NULL)

#define ZEROS "0 '\\0' NULL YY_NULL"
#define COMPARISONS "== != < > <= >="

/* The search through one action or function. */
typedef struct {
    CodeWords words;
    bool *is_absorbed; /* by word: the rest of an expression whose first word is ROLE_INPUT */
    Interner variables;
    ARRAY(bool) holds_input; /* by variable */
    bool tests_zero;         /* the result is compared with 0, or used as a condition */
} Search;

/* The words of an expression. An index outside the code stands for an empty word. */
typedef struct {
    ptrdiff_t first, last;
} Range;

static Str word_at(const Search *search, ptrdiff_t index)
{
    return index >= 0 && (size_t) index < search->words.count ? search->words.items[index].text
                                                              : str_of("");
}

/* The index of the bracket that closes the one at `index`, or the end. */
static ptrdiff_t closing_bracket(const Search *search, ptrdiff_t index)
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

/* Notes the labels of a switch, but not those of a switch inside it. */
static void note_cases(Search *search, ptrdiff_t brace)
{
    for (ptrdiff_t i = brace + 1; (size_t) i < search->words.count && !WORD_IS(i, "}"); i++) {
        if (WORD_IS(i, "{"))
            i = closing_bracket(search, i);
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

/* Extends an expression over the parentheses and assignments around it, which keep its value. */
static Range enclosing_expression(Search *search, Range value)
{
    for (;;) {
        if (WORD_IS(value.first - 1, "=") && WORD_IS(value.last + 1, ") ; ,")) {
            value.first -= 2;
            note_assignment(search, word_at(search, value.first), true);
        } else if (WORD_IS(value.first - 1, "(") && WORD_IS(value.last + 1, ")") &&
                   !is_c_identifier(word_at(search, value.first - 2))) {
            value = (Range){value.first - 1, value.last + 1};
        } else {
            return value;
        }
    }
}

static void mark_input(Search *search, Range value)
{
    for (ptrdiff_t i = value.first < 0 ? 0 : value.first;
         i <= value.last && (size_t) i < search->words.count; i++) {
        search->words.items[i].role = ROLE_INPUT;
        search->is_absorbed[i] = i > value.first;
    }
}

static void note_use(Search *search, Range value)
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
            const Range call = {i, closing_bracket(search, i + 1)};
            if (WORD_IS(i - 1, "define") || WORD_IS(call.last + 1, "{"))
                return false;
            note_use(search, enclosing_expression(search, call));
            i = call.last;
        } else if (id != NOT_INTERNED && WORD_IS(i + 1, "=")) {
            note_assignment(search, word_at(search, i), false);
        } else if (id != NOT_INTERNED && search->holds_input.items[id]) {
            note_use(search, enclosing_expression(search, (Range){i, i}));
        }
    }
    return true;
}

/* Reads all of an action, or other code up to the end of a function. */
static void read_words(Search *search, Str *code, bool is_action)
{
    long depth = is_action;
    for (CToken token; (token = c_read(code)).kind != C_END;) {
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
            read_words(&search, &rest, piece->place == PLACE_ACTION);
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
