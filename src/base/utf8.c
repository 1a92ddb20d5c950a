#include "base/utf8.h"

static size_t encoded_length(CodePoint code_point)
{
    return 1U + (code_point >= 0x80) + (code_point >= 0x800) + (code_point >= 0x10000);
}

size_t utf8_encode(CodePoint code_point, unsigned char bytes[UTF8_MAX_LENGTH])
{
    static const unsigned char lead_marks[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    const size_t length = encoded_length(code_point);
    for (size_t i = length - 1; i > 0; i--, code_point >>= 6)
        bytes[i] = (unsigned char) (0x80 | (code_point & 0x3F));
    bytes[0] = (unsigned char) (lead_marks[length] | code_point);
    return length;
}

size_t utf8_decode(Str text, CodePoint *code_point)
{
    if (text.length == 0)
        return 0;
    const unsigned char lead = (unsigned char) text.bytes[0];
    const size_t length = 1U + (lead >= 0xC0) + (lead >= 0xE0) + (lead >= 0xF0);
    if ((lead & 0xC0) == 0x80 || lead >= 0xF8 || length > text.length)
        return 0;

    CodePoint value = length == 1 ? lead : lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        const unsigned char byte = (unsigned char) text.bytes[i];
        if ((byte & 0xC0) != 0x80)
            return 0;
        value = value << 6 | (byte & 0x3FU);
    }
    if (encoded_length(value) != length || value > LAST_CODE_POINT ||
        (value >= FIRST_SURROGATE && value <= LAST_SURROGATE))
        return 0;
    *code_point = value;
    return length;
}

void text_put_utf8(Text *text, CodePoint code_point)
{
    unsigned char bytes[UTF8_MAX_LENGTH];
    const size_t length = utf8_encode(code_point, bytes);
    text_add(text, (Str){(const char *) bytes, length});
}

size_t width_of(Str text)
{
    size_t width = 0;
    for (size_t i = 0; i < text.length; i++)
        width += ((unsigned char) text.bytes[i] & 0xC0) != 0x80;
    return width;
}
