/* How driver.h works a reentrant scanner with flex's interface, or with PUSH one that is fed. */

static yyscan_t yyscanner;

#define GUTS_OF_SCANNER struct yyguts_t *yyg = (struct yyguts_t *) yyscanner
#define TOKEN_TEXT yyget_text(yyscanner)
#define TOKEN_LENGTH yyget_leng(yyscanner)

static void begin_input(void)
{
    CHECK(yylex_init(&yyscanner) == 0);
    GUTS_OF_SCANNER;
    BEGIN(S0 + model.set);
#ifndef PUSH
    if (choose(3) == 1)
        yy_scan_bytes(source, source_length, yyscanner);
#endif
}

static void end_input(void)
{
    yylex_destroy(yyscanner);
}

static int next_token(void)
{
    int kind = yylex(yyscanner);
#ifdef PUSH
    for (; kind == YY_NEED_INPUT; kind = yylex(yyscanner)) {
        char chunk[MAX_INPUT];
        const int count = read_source(chunk, choose(2) ? MAX_INPUT : 1);
        CHECK((count ? yyfeed(chunk, (size_t) count, yyscanner) : yyfeed_end(yyscanner)) == 0);
    }
#endif
    return kind;
}

/* Each byte replaces the last that was read. In front of the token it makes the text longer. */
static void put_back(int count, bool is_the_same)
{
    GUTS_OF_SCANNER;
    for (; count > 0 && model.inserted < MOST_INSERTED; count--) {
        if (model.cursor == model.token) {
            memmove(model.text + model.cursor + 1, model.text + model.cursor,
                    (size_t) (model.length++ - model.cursor));
            model.inserted++;
            is_the_same = false;
        } else {
            model.cursor--;
        }
        char letter[MAX_INPUT];
        nth_input((uint32_t) choose(2) * 3, IS_UNICODE, letter);
        if (!is_the_same)
            model.text[model.cursor] = letter[0];
        unput(model.text[model.cursor]);
    }
}

static void take_more(int count)
{
#ifndef PUSH
    for (; count > 0 && model.cursor < model.length; count--)
        CHECK(input(yyscanner) == (unsigned char) model.text[model.cursor++]);
#endif
    (void) count;
}

/* Scans another buffer, which must leave no trace. */
static void make_detour(void)
{
    GUTS_OF_SCANNER;
    yypush_buffer_state(YY_CURRENT_BUFFER, yyscanner);
    yy_scan_string(choose(2) ? "ab\n" : "\xC3", yyscanner);
    while (yylex(yyscanner))
        continue;
    yypop_buffer_state(yyscanner);
}

static void act(void)
{
    GUTS_OF_SCANNER;
    const int kept = choose(yyleng + 1);
    switch (choose(8)) {
    case 1:
        yyless(kept);
        model.cursor = model.token + kept;
        break;
    case 2:
        put_back(1 + choose(4), choose(2));
        break;
    case 3:
        take_more(1 + choose(6));
        put_back(choose(5), choose(4));
        break;
    case 4:
        yymore();
        model.wants_more = true;
        break;
    case 5:
        make_detour();
        break;
    case 6:
        memset(yytext, 'b', (size_t) yyleng);
        break;
    default:
        return;
    }
    /* To ^ the token that was matched counts, and not what is left of it. */
    yy_set_bol(model.cursor == 0 || model.text[model.cursor - 1] == '\n');
}
