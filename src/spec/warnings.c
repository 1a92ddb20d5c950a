#include "spec/warnings.h"

#include "base/suggest.h"

const WarningInfo warning_table[WARNING_COUNT] = {
    [WARN_CASE_RANGE] = {"case-range", true, "a class whose meaning is unclear without case"},
    [WARN_DUPLICATE_CONDITION] = {"duplicate-condition", true, "a start condition declared twice"},
    [WARN_DUPLICATE_EOF] = {"duplicate-eof", true, "a second <<EOF>> rule for a start condition"},
    [WARN_IGNORED] = {"ignored", true, "text or an option that has no effect"},
    [WARN_MULTIBYTE_CLASS] = {"multibyte-class", true,
                              "a multi-byte character or \\u in a class of bytes"},
};

const char *warnings_configure(Arena *arena, WarningSettings *settings, Str request)
{
    const bool on = !str_starts_with(request, "no-");
    const Str name = on ? request : str_after(request, 3);
    Suggestion suggestion = {.typed = name};
    bool known = str_is(name, "error");

    if (known)
        settings->as_errors = on;
    for (WarningId id = 0; id < WARNING_COUNT; id++) {
        suggest_consider(&suggestion, str_of(warning_table[id].name));
        if (str_is(name, warning_table[id].name) || str_is(name, "all")) {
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
    report(diagnostics, (Diagnostic){settings->as_errors ? SEVERITY_ERROR : SEVERITY_WARNING, span,
                                     message.bytes, warning_table[id].name});
    return true;
}
