/* The captures of a token, in words. */
#ifndef MINLEX_INSPECT_SHARED_CAPTURE_TEXT_H
#define MINLEX_INSPECT_SHARED_CAPTURE_TEXT_H

#include "captures/captures.h"

/* As `  key="a" value=NULL`. `captures` may be NULL, and then there is nothing to write. */
void write_captures(Text *out, const RuleCaptures *captures, Str match);

/* The same as a member of a JSON object, with offsets in an input that has the match at `offset`.
 */
void write_captures_json(Text *out, const RuleCaptures *captures, Str match, size_t offset);

#endif
