// Buffers over text that is already in memory.
#ifndef MINLEX_FLEX_MEMORY_BUFFERS_H
#define MINLEX_FLEX_MEMORY_BUFFERS_H

#include "flex/buffers.h"

#if MINLEX_SCANS_MEMORY || MINLEX_PUSH_STRING
typedef void yym_entrance(YY_BUFFER_STATE yym_buffer AND_SCANNER);

/* Makes a buffer over yym_memory, or else over a copy of yym_bytes, and has yym_enter take it. */
static YYM_COLD YY_BUFFER_STATE yym_scan_memory(char *yym_memory, const char *yym_bytes,
                                                size_t yym_length,
                                                yym_entrance *yym_enter AND_SCANNER)
{
    GUTS;
    YY_BUFFER_STATE yym_buffer;

    if (yym_length > YYM_MAX_BUFFER) {
        YYM_FAIL(MISUSE);
        return NULL;
    }
    if (!YYM_RESERVE_SLOT())
        return NULL;
    yym_buffer = yym_allocate_buffer(yym_memory, (int) yym_length AND_OWN);
    if (!yym_buffer) {
        YYM_FAIL(NO_MEMORY);
        return NULL;
    }
    if (yym_bytes)
        yym_move(yym_buffer->yy_ch_buf, yym_bytes, yym_length);
    yym_set_length(yym_buffer, (int) yym_length);
    yym_enter(yym_buffer AND_SELF);
    return yym_buffer;
}
#endif
#if MINLEX_KEEP_yy_scan_buffer

YYM_COLD YY_BUFFER_STATE yy_scan_buffer(char *yym_memory, yy_size_t yym_size AND_SCANNER)
{
    if (yym_size < 2 || yym_memory[yym_size - 2] || yym_memory[yym_size - 1])
        return NULL;
    return yym_scan_memory(yym_memory, NULL, yym_size - 2, yy_switch_to_buffer AND_SELF);
}
#endif
#if MINLEX_KEEP_yy_scan_bytes

YYM_COLD YY_BUFFER_STATE yy_scan_bytes(const char *yym_bytes, int yym_length AND_SCANNER)
{
    return yym_scan_memory(NULL, yym_bytes, (size_t) yym_length, yy_switch_to_buffer AND_SELF);
}
#endif
#if MINLEX_KEEP_yy_scan_string

YYM_COLD YY_BUFFER_STATE yy_scan_string(const char *yym_string AND_SCANNER)
{
    return yym_scan_memory(NULL, yym_string, strlen(yym_string), yy_switch_to_buffer AND_SELF);
}
#endif
#if MINLEX_PUSH_STRING

YYM_COLD YY_BUFFER_STATE yypush_string(const char *yym_string AND_SCANNER)
{
    return yym_scan_memory(NULL, yym_string, strlen(yym_string), yypush_buffer_state AND_SELF);
}

YYM_COLD YY_BUFFER_STATE yypush_bytes(const char *yym_bytes, int yym_length AND_SCANNER)
{
    return yym_scan_memory(NULL, yym_bytes, (size_t) yym_length, yypush_buffer_state AND_SELF);
}
#endif

#endif
