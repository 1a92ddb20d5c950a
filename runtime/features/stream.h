#if MINLEX_NEVER
/* An interactive C++ scanner takes its stream's bytes one by one, each only if the match needs it.
 * While the stream has them at hand and no code of the program's would see them go, that takes no
 * call. */
#elif MINLEX_AT_MACROS

#if defined __GXX_ABI_VERSION && !defined __Fuchsia__
#define YYM_CAN_TAP

namespace
{
/* Reaches what only a class derived from streambuf may. */
struct yym_tap : std::streambuf {
    /* How many bytes can be taken from `*yym_from` on, with no side effect, up to yym_room. */
    static int yym_at_hand(std::istream &yym_stream, const char **yym_from, int yym_room)
    {
        if (!yym_stream.good() || yym_stream.tie())
            return 0;
        *yym_from = (yym_stream.rdbuf()->*&yym_tap::gptr)();
        const std::ptrdiff_t yym_count = (yym_stream.rdbuf()->*&yym_tap::egptr)() - *yym_from;
        return yym_count < yym_room ? (int) yym_count : yym_room;
    }
    static void yym_take(std::istream &yym_stream, int yym_count)
    {
        (yym_stream.rdbuf()->*&yym_tap::gbump)(yym_count);
    }
};

/* The function that a virtual call would reach. By the Itanium ABI an object begins with its table,
 * and the pointer to a virtual member with an offset into that, whose lowest bit may be set. */
template <typename yym_type> void *yym_overrider(const void *yym_object, yym_type yym_member)
{
    const char *yym_table;
    size_t yym_offset;
    void *yym_function;

    __builtin_memcpy(&yym_table, yym_object, sizeof yym_table);
    __builtin_memcpy(&yym_offset, &yym_member, sizeof yym_offset);
    __builtin_memcpy(&yym_function, yym_table + (yym_offset & ~(size_t) 1), sizeof yym_function);
    return yym_function;
}
} // namespace
#endif
#elif MINLEX_AT_FIELDS
void *yym_own_reader; /* this class's LexerInput, as a virtual table has it */
#elif MINLEX_AT_CREATED
#ifdef YYM_CAN_TAP
MINLEX_MY(yym_own_reader) = yym_overrider(this, &yyFlexLexer::LexerInput);
#endif
#elif MINLEX_AT_RAN_OUT
#if defined YYM_CAN_TAP && defined YY_INTERACTIVE && defined YYM_READS_BY_LEXER_INPUT
if (YYM_BUFFER->yy_buffer_status == YY_BUFFER_NORMAL && YYM_BUFFER->yy_fill_buffer &&
    yym_overrider(this, &yyFlexLexer::LexerInput) == MINLEX_MY(yym_own_reader)) {
    const char *yym_from = NULL;
    const int yym_most =
        yym_tap::yym_at_hand(yyin, &yym_from, YYM_BUFFER->yy_buf_size - yy_n_chars - 1);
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
        yym_tap::yym_take(yyin, yym_count);
        yym_set_length(YYM_BUFFER, yy_n_chars += yym_count);
        yym_end = yym_to + yym_count;
        if (!yym_can_move(yym_next))
            goto yym_settle;
        continue;
    }
}
#endif
#endif
