/* Programs may call these of flex's, though this scanner does not. */
#ifndef yytext_ptr
static YYM_UNUSED void yy_flex_strncpy(char *yym_to, const char *yym_from,
                                       int yym_count MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    yym_move(yym_to, yym_from, yym_count > 0 ? (size_t) yym_count : 0);
}
#endif

#ifdef YY_NEED_STRLEN
static YYM_UNUSED int yy_flex_strlen(const char *yym_string MINLEX_AND_SCANNER)
{
    MINLEX_GUTS;
    return (int) strlen(yym_string);
}
#endif
