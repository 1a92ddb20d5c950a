// Gives the C++ class of a scanner, which is SCANNER_FILE, the interface that driver.c calls.
#include SCANNER_FILE

#include <cstdio>
#include <istream>

namespace
{

// Reads a FILE in blocks, as an ifstream would.
class FileBuffer : public std::streambuf
{
  public:
    explicit FileBuffer(std::FILE *file) : file(file)
    {
    }

  private:
    int_type underflow() override
    {
        setg(block, block, block + std::fread(block, 1, sizeof block, file));
        return gptr() == egptr() ? traits_type::eof() : traits_type::to_int_type(block[0]);
    }

    std::FILE *file;
    char block[BUFSIZ];
};

struct Scanner {
    explicit Scanner(std::FILE *file) : buffer(file), stream(&buffer), lexer(&stream)
    {
    }

    FileBuffer buffer;
    std::istream stream;
    yyFlexLexer lexer;
};

Scanner *scanner;

} // namespace

extern "C" void yyset_in(std::FILE *file)
{
    scanner = new Scanner(file);
}

extern "C" int yylex()
{
    return scanner->lexer.yylex();
}

extern "C" int yyget_leng()
{
    return scanner->lexer.YYLeng();
}

extern "C" int yylex_destroy()
{
    delete scanner;
    return 0;
}
