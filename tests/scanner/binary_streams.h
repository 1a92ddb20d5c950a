/* Put before each test program for Windows, whose streams would otherwise change line ends and stop
 * at a Control-Z. It includes nothing, so that it hides no missing header. */
static void __attribute__((constructor)) use_binary_streams(void)
{
    enum { BINARY_MODE = 0x8000 };
    extern int set_stream_mode(int stream, int mode) __asm__("_setmode");
    int stream;
    for (stream = 0; stream <= 2; stream++)
        set_stream_mode(stream, BINARY_MODE);
}
