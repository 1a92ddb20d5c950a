#include "spec/warnings.h"

#include "base/suggest.h"

#include <string.h>

const WarningInfo warning_table[WARNING_COUNT] = {
    [WARN_BACKING_UP] = {"backing-up", false, .help = "where the scanner backs up, and the cure"},
    [WARN_CASE_RANGE] = {"case-range", true,
                         .help = "a class whose meaning is unclear without case"},
    [WARN_DUPLICATE_CONDITION] = {"duplicate-condition", true,
                                  .help = "a start condition declared twice"},
    [WARN_DUPLICATE_EOF] = {"duplicate-eof", true,
                            .help = "a second <<EOF>> rule for a start condition"},
    [WARN_EMPTY_CONDITION] = {"empty-condition", true, .help = "a start condition with no rules"},
    [WARN_EMPTY_LOOP] = {"empty-loop", true, .help = "a rule that can loop on the empty string"},
    [WARN_EMPTY_MATCH] = {"empty-match", false, .help = "any other that matches the empty string"},
    [WARN_FLEX_INTERNAL] = {"flex-internal", true,
                            .help = "code that uses flex's tables, states or labels",
                            .is_recent = true},
    [WARN_FOREIGN_SYNTAX] = {"foreign-syntax", true,
                             .help = "*?, \\d and the like, which differ from Perl's",
                             .is_recent = true},
    [WARN_HIDDEN_RULE] = {"hidden-rule", true, .help = "a rule that can never match"},
    [WARN_IGNORED] = {"ignored", true, .help = "text or an option that has no effect"},
    [WARN_INPUT_EOF] = {"input-eof", true, .help = "input() compared with EOF, not with 0",
                        .is_recent = true},
    [WARN_MULTIBYTE_CLASS] = {"multibyte-class", true,
                              .help = "a multi-byte character or \\u in a class of bytes"},
    [WARN_RETURNED_CONDITION] = {"returned-condition", true,
                                 .help = "a token with the name of a start condition",
                                 .is_recent = true},
    [WARN_RULE_LAYOUT] = {"rule-layout", true,
                          .help = "a line among the rules that is not what it seems",
                          .is_recent = true},
    [WARN_UNBOUNDED_LOOK_AHEAD] = {"unbounded-look-ahead", false,
                                   .help = "a rule that can fail after any amount of input"},
    [WARN_UNMATCHED_INPUT] = {"unmatched-input", true,
                              .help = "under nodefault, input that no rule matches"},
    [WARN_UNUSED_CONDITION] = {"unused-condition", false,
                               .help = "a start condition with no rules of its own"},
    [WARN_UNUSED_DEFINITION] = {"unused-definition", false,
                                .help = "a definition that no rule uses"},
};

const char *warnings_configure(Arena *arena, WarningSettings *settings, Str request)
{
    const bool on = !str_starts_with(request, "no-");
    const Str subject = on ? request : str_after(request, strlen("no-"));
    const bool is_about_error = str_starts_with(subject, "error=");
    const Str name = is_about_error ? str_after(subject, strlen("error=")) : subject;
    Suggestion suggestion = {.typed = name};
    bool known = str_is(subject, "error");

    if (known)
        settings->as_errors = on;
    suggest_consider(&suggestion, str_of("all"));
    suggest_consider(&suggestion, str_of("error"));
    for (WarningId id = 0; id < WARNING_COUNT; id++) {
        suggest_consider(&suggestion, str_of(warning_table[id].name));
        if (str_is(name, warning_table[id].name) || str_is(name, "all")) {
            if (is_about_error)
                settings->errors[id] = on ? CHOICE_ON : CHOICE_OFF;
            if (on || !is_about_error)
                settings->choices[id] = on ? CHOICE_ON : CHOICE_OFF;
            known = true;
        }
    }
    return known ? NULL
                 : format(arena, "unknown warning '%.*s'%s", STR_ARG(name),
                          suggestion_text(arena, &suggestion));
}

bool warning_enabled(const WarningSettings *settings, WarningId id)
{
    const Choice choice = settings->choices[id];
    return !settings->silent &&
           (choice == CHOICE_DEFAULT ? warning_table[id].on_by_default : choice == CHOICE_ON);
}

bool report_warning(Diagnostics *diagnostics, const WarningSettings *settings, WarningId id,
                    Span span, const char *pattern, ...)
{
    if (!warning_enabled(settings, id))
        return false;
    Text message = {.arena = diagnostics->arena};
    va_list arguments;
    va_start(arguments, pattern);
    text_vprintf(&message, pattern, arguments);
    va_end(arguments);
    const Choice choice = settings->errors[id];
    const bool is_error = choice == CHOICE_DEFAULT
                              ? settings->as_errors && !warning_table[id].is_recent
                              : choice == CHOICE_ON;
    report(diagnostics, (Diagnostic){is_error ? SEVERITY_ERROR : SEVERITY_WARNING, span,
                                     message.bytes, warning_table[id].name});
    return true;
}
