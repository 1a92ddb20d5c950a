#if MINLEX_KEEP_yy_scan_buffer || MINLEX_KEEP_yy_scan_bytes || MINLEX_KEEP_yy_scan_string
/* Switches to a new buffer over yy_memory, or else over a copy of yy_bytes. */
static YY_COLD YY_BUFFER_STATE yy_scan_memory(char *yy_memory, const char *yy_bytes,
                                              size_t yy_length MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    YY_BUFFER_STATE yy_buffer;

    if (yy_length > YY_MAX_BUFFER) {
        YY_FAIL(MISUSE);
        return NULL;
    }
    yyensure_buffer_stack(MINLEX_SELF);
    if (!YY_STACK_HAS_ROOM())
        return NULL;
    yy_buffer = yy_allocate_buffer(yy_memory, (int) yy_length MINLEX_AND_SELF);
    if (!yy_buffer) {
        YY_FAIL(NO_MEMORY);
        return NULL;
    }
    if (yy_bytes)
        memcpy(yy_buffer->yy_ch_buf, yy_bytes, yy_length);
    yy_set_length(yy_buffer, (int) yy_length);
    yy_switch_to_buffer(yy_buffer MINLEX_AND_SELF);
    return yy_buffer;
}
#endif
#if MINLEX_KEEP_yy_scan_buffer

YY_COLD YY_BUFFER_STATE yy_scan_buffer(char *yy_memory, yy_size_t yy_size MINLEX_AND_SCANNER)
{
    if (yy_size < 2 || yy_memory[yy_size - 2] || yy_memory[yy_size - 1])
        return NULL;
    return yy_scan_memory(yy_memory, NULL, yy_size - 2 MINLEX_AND_SELF);
}
#endif
#if MINLEX_KEEP_yy_scan_bytes

YY_COLD YY_BUFFER_STATE yy_scan_bytes(const char *yy_bytes, int yy_length MINLEX_AND_SCANNER)
{
    return yy_scan_memory(NULL, yy_bytes, (size_t) yy_length MINLEX_AND_SELF);
}
#endif
#if MINLEX_KEEP_yy_scan_string

YY_COLD YY_BUFFER_STATE yy_scan_string(const char *yy_string MINLEX_AND_SCANNER)
{
    return yy_scan_memory(NULL, yy_string, strlen(yy_string) MINLEX_AND_SELF);
}
#endif
