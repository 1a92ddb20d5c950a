#include "emit/lead_ins.h"

#include "base/escape.h"

enum { LONGEST_LEAD_IN = 60 };

/* A letter, a digit or another visible byte if there is one. */
static unsigned example_of(const ByteSet *bytes)
{
    static const unsigned ranges[][2] = {{'a', 'z'}, {'A', 'Z'}, {'0', '9'}, {' ', '~'}};
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        if (byte_set_next(bytes, ranges[i][0]) <= ranges[i][1])
            return byte_set_next(bytes, ranges[i][0]);
    return byte_set_next(bytes, 1) % BYTE_COUNT;
}

/* A backslash parts what would open or close a comment, or begin a trigraph. */
static const char *extended(Arena *arena, const char *text, const ByteSet *bytes)
{
    const char byte = (char) example_of(bytes);
    const size_t length = strlen(text);
    const char pair[] = {text[length - (length > 0)], byte};
    Text out = {.arena = arena};

    if (length > LONGEST_LEAD_IN)
        return text;
    text_puts(&out, text);
    if (find_word((Str){pair, 2}, "/* */ ?\?", ' ', NULL))
        text_putc(&out, '\\');
    escape_c_string(&out, (Str){&byte, 1});
    return out.bytes;
}

/* Blocks are numbered as they are reached, so each is led to by an earlier one. */
const char *const *find_lead_ins(Arena *arena, const Shortcuts *shortcuts)
{
    const Block *const blocks = shortcuts->blocks.items;
    const char **texts = NEW_ARRAY(arena, const char *, shortcuts->blocks.count);

    for (BlockId id = RESTART + 1; id < shortcuts->blocks.count; id++) {
        const Block *block = &blocks[id];
        ByteSet taken = block->looping;
        texts[id] = texts[id] && block->kind != BLOCK_START ? texts[id] : "";
        if (block->kind != BLOCK_START && block->kind != BLOCK_STATE && block->kind != BLOCK_WORD)
            continue;
        for (size_t i = 0; i <= block->branches.count; i++) {
            const Branch branch = i < block->branches.count
                                      ? block->branches.items[i]
                                      : (Branch){byte_set_complement(taken), block->otherwise};
            const BlockKind kind = blocks[branch.target].kind;
            if (!texts[branch.target])
                texts[branch.target] = kind == BLOCK_ACCEPT || kind == BLOCK_STUCK
                                           ? texts[id]
                                           : extended(arena, texts[id], &branch.bytes);
            taken = byte_set_union(&taken, &branch.bytes);
        }
    }
    return texts;
}
