// A function for each rule whose captures are not all at fixed places.
YYM_TAGGER(yym_tag_rule_4)
{
    const char *yym_p = yym_match;

    YYM_SEEK(1, 0x3A3A, 0x3A3A, 0x3A3A, 0x3A3A);
    yym_tags[0] = YYM_HERE;
}
