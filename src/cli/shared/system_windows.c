/* Windows names files in UTF-16. The rest of the program sees UTF-8, whatever the code page, so a
 * scanner's #line directives are the same bytes as on other systems. */
#include "cli/shared/system.h"

#ifdef _WIN32

#define WIN32_LEAN_AND_MEAN
#define NOGDI
#define NOUSER
#include <windows.h>

#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <shellapi.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum { MAX_WIDE_PATH = 32768, TEMPORARY_DIGITS = 6, TEMPORARY_ATTEMPTS = 1000 };

typedef struct {
    wchar_t units[MAX_WIDE_PATH];
} WidePath;

/* A path that is too long becomes an empty one, which names no file. */
static const wchar_t *widen(WidePath *wide, const char *path)
{
    return MultiByteToWideChar(CP_UTF8, 0, path, -1, wide->units, MAX_WIDE_PATH) ? wide->units
                                                                                 : L"";
}

/* Returns the size that the text takes. */
static int narrow(const wchar_t *wide, char *text, int room)
{
    return WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, room, NULL, NULL);
}

void start_program(CommandLine *line)
{
    for (int stream = 0; stream <= 2; stream++)
        (void) _setmode(stream, _O_BINARY);
    (void) setvbuf(stderr, NULL, _IONBF, 0); /* or in a log, messages would follow the output */

    /* Like main's own, these arguments are never freed. */
    int count = 0;
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), &count);
    char **words = wide ? calloc((size_t) count + 1, sizeof *words) : NULL;
    for (int i = 0; words && i < count; i++) {
        const int size = narrow(wide[i], NULL, 0);
        words[i] = malloc((size_t) size);
        if (!words[i])
            return;
        narrow(wide[i], words[i], size);
    }
    if (words)
        *line = (CommandLine){count, words};
    LocalFree(wide);
}

const char *program_name(char *path)
{
    char *name = path + folder_length(path);
    char *extension = strrchr(name, '.');
    if (extension && _stricmp(extension, ".exe") == 0)
        *extension = '\0';
    return _strlwr(name);
}

static bool is_separator(char byte)
{
    return byte == '/' || byte == '\\';
}

static size_t drive_length(const char *path)
{
    return path[0] && path[1] == ':' ? 2 : 0;
}

size_t folder_length(const char *path)
{
    size_t length = strlen(path);
    while (length > drive_length(path) && !is_separator(path[length - 1]))
        length--;
    return length;
}

/* "C:a.l" and "\a.l" count, since no folder can be put before them. */
bool is_absolute_path(const char *path)
{
    return is_separator(path[0]) || drive_length(path);
}

/* In full, NUL is \\.\NUL. A pipe is named in that way too, and so may a drive be. */
bool is_device_name(const char *path)
{
    WidePath wide;
    wchar_t full[MAX_PATH];
    const DWORD length = GetFullPathNameW(widen(&wide, path), MAX_PATH, full, NULL);
    return length > 5 && length < MAX_PATH && wcsncmp(full, L"\\\\.\\", 4) == 0 && full[5] != L':';
}

/* Opens a file or a folder only to ask about it. */
static HANDLE open_to_ask(const char *path)
{
    WidePath wide;
    return CreateFileW(widen(&wide, path), 0,
                       FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL, OPEN_EXISTING,
                       FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

static bool is_folder(const char *path)
{
    WidePath wide;
    const DWORD attributes = GetFileAttributesW(widen(&wide, path));
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY);
}

static bool identify_regular_file(const char *path, BY_HANDLE_FILE_INFORMATION *identity)
{
    if (is_device_name(path) || is_folder(path))
        return false;
    HANDLE file = open_to_ask(path);
    if (file == INVALID_HANDLE_VALUE)
        return false;
    const bool is_known = GetFileInformationByHandle(file, identity);
    CloseHandle(file);
    return is_known;
}

bool is_same_file(const char *path, const char *other_path)
{
    BY_HANDLE_FILE_INFORMATION a;
    BY_HANDLE_FILE_INFORMATION b;
    return identify_regular_file(path, &a) && identify_regular_file(other_path, &b) &&
           a.dwVolumeSerialNumber == b.dwVolumeSerialNumber &&
           a.nFileIndexHigh == b.nFileIndexHigh && a.nFileIndexLow == b.nFileIndexLow;
}

static const char *follow_links(Arena *arena, const char *path)
{
    HANDLE file = open_to_ask(path);
    if (file == INVALID_HANDLE_VALUE)
        return path;
    WidePath wide;
    const DWORD length = GetFinalPathNameByHandleW(file, wide.units, MAX_WIDE_PATH, 0);
    CloseHandle(file);
    if (length == 0 || length >= MAX_WIDE_PATH)
        return path;
    const int size = narrow(wide.units, NULL, 0);
    char *target = NEW_ARRAY(arena, char, (size_t) size);
    narrow(wide.units, target, size);
    return target;
}

Destination find_destination(Arena *arena, const char *path)
{
    if (is_device_name(path) || is_folder(path))
        return (Destination){.stream = -1};
    return (Destination){-1, follow_links(arena, path), _S_IREAD | _S_IWRITE};
}

static int open_binary(const char *path, int flags, unsigned mode)
{
    WidePath wide;
    const int file = _wopen(widen(&wide, path), flags | _O_BINARY, mode);
    if (file < 0 && errno == EACCES && is_folder(path))
        errno = EISDIR;
    return file;
}

int open_to_read(const char *path)
{
    return open_binary(path, _O_RDONLY, 0);
}

int open_to_write_through(const char *path)
{
    return open_binary(path, _O_WRONLY, 0);
}

int create_temporary(char *path, unsigned mode)
{
    char *digits = path + strlen(path) - TEMPORARY_DIGITS;
    for (DWORD attempt = 0; attempt < TEMPORARY_ATTEMPTS; attempt++) {
        (void) snprintf(digits, TEMPORARY_DIGITS + 1, "%06lx",
                        (GetCurrentProcessId() + attempt) & 0xFFFFFF);
        const int file = open_binary(path, _O_WRONLY | _O_CREAT | _O_EXCL, mode);
        if (file >= 0 || errno != EEXIST)
            return file;
    }
    return -1;
}

/* The C library's rename refuses a target that exists. */
bool replace_file(const char *temporary, const char *target)
{
    WidePath from;
    WidePath to;
    if (MoveFileExW(widen(&from, temporary), widen(&to, target), MOVEFILE_REPLACE_EXISTING))
        return true;
    const DWORD cause = GetLastError();
    errno = cause == ERROR_ACCESS_DENIED || cause == ERROR_SHARING_VIOLATION ? EACCES
            : cause == ERROR_DISK_FULL                                       ? ENOSPC
                                                                             : EINVAL;
    return false;
}

void remove_file(const char *path)
{
    WidePath wide;
    (void) _wunlink(widen(&wide, path));
}

/* No write raises a signal here. */
SignalHandler *hold_write_signals(void)
{
    return NULL;
}

void release_write_signals(SignalHandler *held, bool pipe_was_closed)
{
    (void) held;
    (void) pipe_was_closed;
}

bool is_capable_terminal(void)
{
    HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
    DWORD mode = 0;
    return GetConsoleMode(console, &mode) &&
           SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

#endif
