// The table of lines for -d, and the variables of flex's that the spec names only to quiet a
// compiler.
static const short yy_rule_linenum[5] = {0, 10, 11, 12, 13};
