// The switch over the actions, within yylex.
YYM_MENTION(yym_action_1);
switch (yym_case) {
case 1:
    YY_RULE_SETUP
    YY_BREAK
case 2:
yym_action_1:
    YY_RULE_SETUP
    return 258;
case 3:
    YY_RULE_SETUP
    yyless(1);
    yymore();
    YY_BREAK
default:
    YY_RULE_SETUP
    YYM_UNMATCHED;
    YY_BREAK
case YY_STATE_EOF(0):
    yyterminate();
}
