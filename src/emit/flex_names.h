/* Names of flex's whose declarations depend on the spec. */
#ifndef MINLEX_EMIT_FLEX_NAMES_H
#define MINLEX_EMIT_FLEX_NAMES_H

#include "emit/output.h"
#include "lexer/lexer.h"
#include "tables/tables.h"

/* yy_rule_linenum, under -d. */
void write_rule_lines(Text *out, const Table *lines);

/* For the internals of flex that the spec names only to quiet a compiler: variables of the file,
 * members of a reentrant scanner, and labels of yylex. */
void write_stand_ins(Output *output, const Lexer *lexer);
void write_stand_in_members(Output *output, const Lexer *lexer);
void write_stand_in_labels(Output *output, const Lexer *lexer);

#endif
