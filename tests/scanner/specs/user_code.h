/* What the generator cannot see of user_code.l and user_results.l. */
#include <stdio.h>

static int noted, last_token;

static int note(int number)
{
    printf("note %d, ", number);
    return noted += number;
}

/* Things to return that are more than one value. */
#define WITH_COMMA note(1), 21
#define WITH_SEMICOLON 22;
#define WITH_DEAD_CODE                                                                             \
    23;                                                                                            \
    note(2)
#define WITH_LABEL                                                                                 \
    24;                                                                                            \
    after_return:                                                                                  \
    return 25
#define WITH_CALL note(3)
#define WITH_CHOICE noted % 2 ? 26 : 27
#define WITH_STATIC                                                                                \
    __extension__({                                                                                \
        static int calls;                                                                          \
        ++calls;                                                                                   \
    })
#define WITH_BREAK                                                                                 \
    __extension__({                                                                                \
        if (note(1) % 2)                                                                           \
            break;                                                                                 \
        28;                                                                                        \
    })
#define WITH_CONTINUE                                                                              \
    __extension__({                                                                                \
        if (note(1) % 2)                                                                           \
            continue;                                                                              \
        29;                                                                                        \
    })
#define WITH_LENGTH (100 + yyleng)
#define WITH_TEXT yytext[0]
#define WITH_LINE __LINE__
#define WITH_COUNTER (1 + __COUNTER__)
#define WITH_BEGIN (BEGIN(OTHER), 30)

/* Whole actions, and parts of them. */
#define DECLARE_LEVEL                                                                              \
    (void) 0;                                                                                      \
    static int level
#define RETURN_IF_ODD                                                                              \
    if (note(1) % 2)                                                                               \
    return
#define COUNT                                                                                      \
    {                                                                                              \
        static int count;                                                                          \
        printf("count %d, ", ++count);                                                             \
    }
#define SHOW_PLACE printf("place %d, ", __COUNTER__)
#define SKIP_SOME                                                                                  \
    if (note(1) % 3 == 0)                                                                          \
    break
#define UNLESS_THIRD                                                                               \
    if (note(1) % 3 == 0)                                                                          \
        note(3);                                                                                   \
    else

#ifdef HOOK_IN_HEADER
#define YY_USER_ACTION HOOK_IN_HEADER
#endif
#ifdef BREAK_IN_HEADER
#define YY_BREAK BREAK_IN_HEADER
#endif
#ifdef RETURN_IN_HEADER
/* clang-format off */
#define return(token) return last_token = token
/* clang-format on */
#endif

#ifdef __cplusplus
/* Each of these gives another number if it is copied before it is converted. */
struct Serial {
    int count;
    operator int()
    {
        return ++count;
    }
};
struct Base {
    virtual operator int() const
    {
        return 41;
    }
};
struct Derived : Base {
    operator int() const
    {
        return 42;
    }
};
struct Unique {
    Unique() = default;
    Unique(const Unique &) = delete;
    operator int() const
    {
        return 43;
    }
};
struct Noisy {
    ~Noisy()
    {
        note(4);
    }
    operator int() const
    {
        return note(5);
    }
};
static Serial serial = {50};
static Derived derived;
static const Base &base = derived;
static Unique unique;
#define TEMPORARY Noisy()
#else
static int serial = 50;
static const unsigned char base = 42;
static const struct {
    unsigned bits : 6;
} fields = {43};
#define unique fields.bits
#define TEMPORARY 44.5
#endif
