#if MINLEX_NEVER
/* An interactive C++ scanner takes its stream's bytes one by one, each only if the match needs it.
 * While the stream has them at hand and no code of the program's would see them go, that takes no
 * call. */
#elif MINLEX_AT_FIELDS
void *yym_own_reader; /* this class's LexerInput, as a virtual table has it */
#elif MINLEX_AT_HELPERS

#if defined YY_INTERACTIVE && defined YYM_READS_BY_LEXER_INPUT && defined __GXX_ABI_VERSION &&     \
    !defined __Fuchsia__
#define YYM_TAPS_STREAM

namespace
{
/* Reaches what only a class derived from streambuf may. */
struct yym_tap : std::streambuf {
    static const char *yym_next(std::streambuf *yym_stream)
    {
        return (yym_stream->*&yym_tap::gptr)();
    }
    static const char *yym_limit(std::streambuf *yym_stream)
    {
        return (yym_stream->*&yym_tap::egptr)();
    }
    static void yym_take(std::streambuf *yym_stream, int yym_count)
    {
        (yym_stream->*&yym_tap::gbump)(yym_count);
    }
};
} // namespace

/* The function that a virtual call would reach. By the Itanium ABI an object begins with its table,
 * and the pointer to a virtual member with an offset into that, whose lowest bit may be set. */
static YYM_INLINE void *yym_overrider(const yyFlexLexer *yym_lexer,
                                      int (yyFlexLexer::*yym_member)(char *, int))
{
    const char *yym_table;
    size_t yym_offset;
    void *yym_function;

    __builtin_memcpy(&yym_table, (const void *) yym_lexer, sizeof yym_table);
    __builtin_memcpy(&yym_offset, &yym_member, sizeof yym_offset);
    __builtin_memcpy(&yym_function, yym_table + (yym_offset & ~(size_t) 1), sizeof yym_function);
    return yym_function;
}
#endif
#elif MINLEX_AT_CREATED
#ifdef YYM_TAPS_STREAM
MINLEX_MY(yym_own_reader) = yym_overrider(this, &yyFlexLexer::LexerInput);
#endif
#elif MINLEX_AT_RAN_OUT
#ifdef YYM_TAPS_STREAM
if (YYM_BUFFER->yy_buffer_status == YY_BUFFER_NORMAL && YYM_BUFFER->yy_fill_buffer && yyin.good() &&
    !yyin.tie() && yym_overrider(this, &yyFlexLexer::LexerInput) == MINLEX_MY(yym_own_reader)) {
    YY_BUFFER_STATE yym_buffer = YYM_BUFFER;
    const char *const yym_from = yym_tap::yym_next(yyin.rdbuf());
    const std::ptrdiff_t yym_at_hand = yym_tap::yym_limit(yyin.rdbuf()) - yym_from;
    const int yym_room = yym_buffer->yy_buf_size - yy_n_chars - 1;
    const int yym_most = yym_at_hand < yym_room ? (int) yym_at_hand : yym_room;
    char *const yym_to = yy_cp;
    size_t yym_next = yym_state;
    int yym_count = 0;

    while (yym_count < yym_most && yym_can_move(yym_next)) {
        *yy_cp = yym_from[yym_count++];
        if ((yym_next = YYM_STEP_AT(yym_state, yy_cp)) != 0) {
            yym_state = yym_next;
            yy_cp++;
        }
    }
    if (yym_count) {
        yym_tap::yym_take(yyin.rdbuf(), yym_count);
        yym_set_length(yym_buffer, yy_n_chars += yym_count);
        yym_end = yym_to + yym_count;
        if (!yym_can_move(yym_next))
            goto yym_settle;
        continue;
    }
}
#endif
#endif
