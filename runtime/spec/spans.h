// A function for each loop of the shortcuts that takes 16 bytes at a time.
static YYM_INLINE size_t yym_span_0(const char *yym_p)
{
    const yym_vector yym_block = yym_load(yym_p);
    return yym_first_clear(YYM_ARE_IN_ANY_CASE('a', 'z'));
}
