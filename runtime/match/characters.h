#if YYM_CHARACTER_LOOP_COUNT
#define YYM_CHAR_ROOT(yym_row) ((size_t) yym_tables.yym_char_root[(yym_row) -YYM_FIRST_ROW])
#define YYM_CHAR_PAGE(yym_page, yym_index)                                                         \
    ((size_t) yym_tables.yym_char_pages[64 * (yym_page) + (yym_index)])
#define YYM_IS_LEAD(yym_p) (YYM_BYTE_AT(yym_p) - 0xC0 < 48) /* of two bytes or three */

/* Passes over the UTF-8 characters of two and three bytes that stay in a loop. Returns whether one
 * is next that does not: no match goes beyond that. The buffer's last NUL is no continuation. */
static YYM_INLINE YYM_UNUSED int yym_pass_characters(size_t yym_root, char **yym_cursor)
{
    do {
        size_t yym_node = YYM_CHAR_PAGE(yym_root, YYM_BYTE_AT(*yym_cursor) - 0xC0);
        size_t yym_last = YYM_BYTE_AT(*yym_cursor + 1) - 0x80;
        char *yym_next = *yym_cursor + 2;

        if (YYM_RARELY(yym_last >= 64))
            return 0;
        if (YYM_BYTE_AT(*yym_cursor) >= 0xE0) {
            yym_node = YYM_CHAR_PAGE(yym_node, yym_last);
            yym_last = YYM_BYTE_AT(yym_next++) - 0x80;
            if (YYM_RARELY(yym_last >= 64))
                return 0;
        }
        if (!((flex_uint32_t) yym_tables.yym_char_leaves[2 * yym_node + (yym_last >> 5)] >>
                  (yym_last & 31) &
              1))
            return 1;
        *yym_cursor = yym_next;
    } while (YYM_IS_LEAD(*yym_cursor));
    return 0;
}
#endif
