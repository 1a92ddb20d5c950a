// The shortcuts, within yylex.
if (YYM_IS_IN_ANY_CASE('a', 'z'))
    goto yym_word_1;
if (YYM_IS('"'))
    goto yym_to_tables_2;
YYM_RESTART;
yym_word_1 : YYM_PASS_BLOCKS(yym_span_0, YYM_IS_IN_ANY_CASE('a', 'z'));
YYM_ACCEPT_IF_KEYWORD(0);
YYM_ACCEPT_AT(2, yym_action_1);
yym_to_tables_2 : yym_p++;
YYM_RESUME(11);
