#include "lanes/quotes.h"

/* A state takes any text if it loops on more printable characters than a word can have. */
enum { LEAST_TEXT_CHARACTERS = 80 };

typedef struct {
    StateId parent; /* NO_STATE for an entry */
    Symbol symbol;
    bool is_reached;
} Arrival;

typedef struct {
    StateId inside;   /* loops on the quoted text */
    Symbol filler;    /* one of the symbols that it loops on */
    uint32_t outside; /* the start condition round the quotation */
} Quote;

static StateId step(const Loop *loop, StateId state, Symbol symbol)
{
    return loop_row(loop, state)[symbol];
}

/* By state: the last step of a shortest way there, from the first entry that has one. */
static const Arrival *find_arrivals(Arena *arena, const Loop *loop)
{
    Arrival *arrivals = NEW_ARRAY(arena, Arrival, loop->states.count);
    U32Array queue = {0};
    for (size_t entry = 0, done = 0; entry < loop->entry_count; entry++) {
        arrivals[entry] = (Arrival){NO_STATE, NO_SYMBOL, true};
        PUSH(arena, queue, (StateId) entry);
        for (; done < queue.count; done++) {
            for (Symbol symbol = 0; symbol < loop->classes.count; symbol++) {
                const StateId target = step(loop, queue.items[done], symbol);
                if (arrivals[target].is_reached)
                    continue;
                arrivals[target] = (Arrival){queue.items[done], symbol, true};
                PUSH(arena, queue, target);
            }
        }
    }
    return arrivals;
}

/* A symbol that the state loops on if it takes any text, or else NO_SYMBOL. */
static Symbol filler_of(const Loop *loop, StateId state)
{
    Symbol filler = NO_SYMBOL;
    unsigned count = 0;
    for (unsigned byte = '~'; byte >= ' '; byte--)
        if (step(loop, state, loop->classes.of_byte[byte]) == state && count++ == 0)
            filler = loop->classes.of_byte[byte];
    return count >= LEAST_TEXT_CHARACTERS ? filler : NO_SYMBOL;
}

/* Where the text that opens `state` leads when it is read in that state. */
static StateId open_again(Arena *arena, const Loop *loop, const Arrival *arrivals, StateId state)
{
    U32Array backwards = {0};
    for (StateId at = state; arrivals[at].parent != NO_STATE; at = arrivals[at].parent)
        PUSH(arena, backwards, arrivals[at].symbol);
    while (backwards.count > 0)
        state = step(loop, state, POP(backwards));
    return state;
}

static bool leads_inside(const Loop *loop, StateId state, const Quote *quote)
{
    return step(loop, step(loop, state, quote->filler), quote->filler) == quote->inside;
}

static void leave_at_newline(Loop *loop, const Quote *quote)
{
    const Symbol newline = loop->classes.of_byte['\n'];
    for (StateId state = loop->entry_count; state < loop->states.count; state++)
        if (leads_inside(loop, step(loop, state, newline), quote))
            loop_row(loop, state)[newline] = loop_entry(loop, quote->outside, true);
}

/* Adds a state that defers its token. It goes to `inside` on quoted text, and otherwise leaves. */
static StateId add_way_in(Arena *arena, Loop *loop, const Quote *quote, StateId inside,
                          bool starts_token)
{
    PUSH(
        arena, loop->states,
        (LoopState){.state = NO_STATE, .starts_token = starts_token, .outcome.yield = YIELD_DEFER});
    for (Symbol symbol = 0; symbol < loop->classes.count; symbol++) {
        const bool is_quoted = step(loop, quote->inside, symbol) == quote->inside;
        PUSH(arena, loop->targets, is_quoted ? inside : loop_entry(loop, quote->outside, false));
    }
    return (StateId) loop->states.count - 1;
}

/* A language has no words if most letters begin the same token as a control character does, one
 * that is not skipped and ends at once. That is its rule for what no other rule takes. */
static StateId find_stray_letter(const Loop *loop, uint32_t condition)
{
    const StateId entry = loop_entry(loop, condition, false);
    const StateId stray = step(loop, entry, loop->classes.of_byte['\1']);
    unsigned count = 0;
    for (unsigned letter = 'a'; letter <= 'z'; letter++) {
        const Symbol symbol = loop->classes.of_byte[letter];
        count += step(loop, entry, symbol) == stray &&
                 loop->states.items[step(loop, stray, symbol)].starts_token;
    }
    const bool is_most = 2 * count > 'z' - 'a';
    return is_most && loop->states.items[stray].outcome.yield != YIELD_SKIP ? stray : NO_STATE;
}

static void enter_at_stray_letter(Arena *arena, Loop *loop, const Quote *quote)
{
    const StateId stray = find_stray_letter(loop, quote->outside);
    if (stray == NO_STATE)
        return;
    /* The letter ends the token before it as deferred. The byte after it starts a quotation. */
    const StateId opened = add_way_in(arena, loop, quote, quote->inside, true);
    const StateId turning = add_way_in(arena, loop, quote, opened, false);
    for (StateId state = loop->entry_count; state < opened; state++)
        for (unsigned letter = 'a'; letter <= 'z'; letter++)
            if (step(loop, state, loop->classes.of_byte[letter]) == stray)
                loop_row(loop, state)[loop->classes.of_byte[letter]] = turning;
}

void recover_from_quotes(Arena *arena, Loop *loop)
{
    const Arrival *arrivals = find_arrivals(arena, loop);
    ARRAY(Quote) quotes = {0};
    for (StateId state = 0; state < loop->states.count; state++) {
        Quote quote = {state, filler_of(loop, state), 0};
        if (quote.filler == NO_SYMBOL)
            continue;
        const StateId after = open_again(arena, loop, arrivals, state);
        quote.outside = loop->states.items[after].outcome.condition;
        if (!leads_inside(loop, after, &quote))
            PUSH(arena, quotes, quote);
    }
    for (size_t i = 0; i < quotes.count; i++)
        leave_at_newline(loop, &quotes.items[i]);
    if (quotes.count > 0)
        enter_at_stray_letter(arena, loop, &quotes.items[0]);
}
