#if MINLEX_NEVER
/* %option yypush_string: text in memory as a buffer on top of the current one. */
#elif MINLEX_AT_EXPORTED

YY_BUFFER_STATE yypush_string(const char *yym_string MINLEX_AND_SCANNER);
YY_BUFFER_STATE yypush_bytes(const char *yym_bytes, int yym_length MINLEX_AND_SCANNER);
#elif MINLEX_AT_FUNCTIONS

static YY_BUFFER_STATE yym_push_memory(const char *yym_bytes, size_t yym_length MINLEX_AND_SCANNER)
{
    YY_BUFFER_STATE yym_buffer = yym_memory_buffer(NULL, yym_bytes, yym_length MINLEX_AND_SELF);

    yypush_buffer_state(yym_buffer MINLEX_AND_SELF);
    return yym_buffer;
}

YYM_COLD YY_BUFFER_STATE yypush_string(const char *yym_string MINLEX_AND_SCANNER)
{
    return yym_push_memory(yym_string, strlen(yym_string) MINLEX_AND_SELF);
}

YYM_COLD YY_BUFFER_STATE yypush_bytes(const char *yym_bytes, int yym_length MINLEX_AND_SCANNER)
{
    return yym_push_memory(yym_bytes, (size_t) yym_length MINLEX_AND_SELF);
}
#endif
