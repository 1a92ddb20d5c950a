/* How driver.h works a slice scanner. The text has a block of its own, so that a sanitizer sees any
 * read beyond it. */

static yyslice_t scanner;
static yyslice_t *const yyscanner = &scanner;
static char *slice_text;

#define TOKEN_TEXT scanner.lexeme.text
#define TOKEN_LENGTH scanner.lexeme.length

static char *copy_of(const char *text, int length)
{
    char *copy = malloc(length ? (size_t) length : 1);
    CHECK(copy != NULL);
    return memcpy(copy, text, (size_t) length);
}

static void begin_input(void)
{
    (void) read_source;
    slice_text = copy_of(source, source_length);
    yyslice_init(&scanner, slice_text, (size_t) source_length);
    BEGIN(S0 + model.set);
}

static void end_input(void)
{
    free(slice_text);
}

static int next_token(void)
{
    return yylex(&scanner);
}

static void act(void)
{
    const int kept = choose(TOKEN_LENGTH + 1);
    const yyslice_t saved = scanner;
    switch (choose(8)) {
    case 1:
        yyless(kept);
        model.cursor = model.token + kept;
        break;
    case 2:
        for (int count = 1 + choose(6); count > 0 && model.cursor < model.length; count--)
            CHECK(yyinput(&scanner) == (unsigned char) model.text[model.cursor++]);
        break;
    case 3:
        yymore();
        model.wants_more = true;
        break;
    case 4:
        (void) yylex(&scanner);
        scanner = saved;
        break;
    case 5:
        free(slice_text);
        slice_text = copy_of(model.text + model.cursor, model.length - model.cursor);
        yyslice_resume(&scanner, slice_text, (size_t) (model.length - model.cursor));
        break;
    default:
        return;
    }
    /* To ^ the token that was matched counts, and not what is left of it. */
    yy_set_bol(model.cursor == 0 || model.text[model.cursor - 1] == '\n');
}
