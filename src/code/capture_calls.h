/* Where the user's code says yycapture(name). */
#ifndef MINLEX_CODE_CAPTURE_CALLS_H
#define MINLEX_CODE_CAPTURE_CALLS_H

#include "code/user_code.h"

typedef enum { CALL_IN_ACTION, CALL_IN_MACRO, CALL_IN_HOOK, CALL_ELSEWHERE } CallSite;

typedef struct {
    CallSite site;
    uint32_t action;   /* for CALL_IN_ACTION, the number of that action */
    Span call;         /* the word yycapture */
    Span name;         /* empty unless the argument is one identifier */
    bool is_parameter; /* whether the name is a parameter of the enclosing macro */
    bool takes_member; /* whether a '.' follows the call */
} CaptureCall;

typedef struct {
    ARRAY(CaptureCall) list;
    bool is_named_outside_actions; /* whether the word stands there, even without a call */
} CaptureCalls;

CaptureCalls find_capture_calls(Arena *arena, const UserCode *code);

#endif
