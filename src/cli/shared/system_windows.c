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
#include <wchar.h>

enum { MAX_WIDE_PATH = 32768, TEMPORARY_DIGITS = 6, TEMPORARY_ATTEMPTS = 1000 };
enum { REPLACE_ATTEMPTS = 20, REPLACE_PAUSE_MS = 50, CONSOLE_CHUNK = 4096 };

typedef struct {
    wchar_t units[MAX_WIDE_PATH];
} WidePath;

static bool has_prefix(const wchar_t *path, const wchar_t *prefix)
{
    return wcsncmp(path, prefix, wcslen(prefix)) == 0;
}

/* Puts `prefix` in the place of the path's first units. There must be room before the path. */
static const wchar_t *replace_start(wchar_t *path, size_t replaced, const wchar_t *prefix)
{
    return wmemcpy(path + replaced - wcslen(prefix), prefix, wcslen(prefix));
}

/* Returns the full path. From MAX_PATH units on, Windows takes only the form \\?\C:\a or
 * \\?\UNC\server\a. A path that is too long even for that becomes empty, and names no file. */
static const wchar_t *widen(WidePath *wide, const char *path)
{
    enum { PREFIX_ROOM = 8, ROOM = MAX_WIDE_PATH - PREFIX_ROOM };
    WidePath given;
    wchar_t *full = wide->units + PREFIX_ROOM;
    if (!MultiByteToWideChar(CP_UTF8, 0, path, -1, given.units, MAX_WIDE_PATH))
        return L"";
    const DWORD length = GetFullPathNameW(given.units, ROOM, full, NULL);
    if (length == 0 || length >= ROOM)
        return L"";
    if (length < MAX_PATH)
        return full;
    if (has_prefix(full, L"\\\\?\\") || has_prefix(full, L"\\\\.\\"))
        return replace_start(full, 4, L"\\\\?\\");
    return has_prefix(full, L"\\\\") ? replace_start(full, 2, L"\\\\?\\UNC\\")
                                     : replace_start(full, 0, L"\\\\?\\");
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
    const wchar_t *full = widen(&wide, path);
    return has_prefix(full, L"\\\\.\\") && full[4] && full[5] != L':';
}

static HANDLE open_existing(const char *path, DWORD access, DWORD sharing)
{
    WidePath wide;
    return CreateFileW(widen(&wide, path), access, sharing, NULL, OPEN_EXISTING,
                       FILE_FLAG_BACKUP_SEMANTICS, NULL);
}

/* Opens a file or a folder only to ask about it. */
static HANDLE open_to_ask(const char *path)
{
    return open_existing(path, 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE);
}

static bool is_folder(const char *path)
{
    WidePath wide;
    const DWORD attributes = GetFileAttributesW(widen(&wide, path));
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY);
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

typedef struct {
    uint64_t low, high;
} FileId;

/* A file system without ids gives 0, and all ones for a file that has none: [MS-FSCC] 2.1.9 and
 * 2.1.10. On ReFS only the id of 128 bits is unique. Returns whether there is an id. */
static bool find_file_id(HANDLE file, const BY_HANDLE_FILE_INFORMATION *facts, FileId *id)
{
    FILE_ID_INFO wide_id;
    *id = (FileId){0, 0};
    if (GetFileInformationByHandleEx(file, FileIdInfo, &wide_id, sizeof wide_id))
        memcpy(id, &wide_id.FileId, sizeof *id);
    if (id->low || id->high)
        return (id->low & id->high) != UINT64_MAX;
    id->low = (uint64_t) facts->nFileIndexHigh << 32 | facts->nFileIndexLow;
    return id->low != 0 && id->low != UINT64_MAX;
}

/* Volumes on different servers may have one serial number, so the time of creation counts too. A
 * file without an id is known by its path. */
Str identify_file(Arena *arena, const char *path)
{
    HANDLE file =
        is_device_name(path) || is_folder(path) ? INVALID_HANDLE_VALUE : open_to_ask(path);
    if (file == INVALID_HANDLE_VALUE)
        return str_of("");
    BY_HANDLE_FILE_INFORMATION facts;
    FileId id;
    const bool has_id = GetFileInformationByHandle(file, &facts) && find_file_id(file, &facts, &id);
    CloseHandle(file);
    if (!has_id)
        return str_of(follow_links(arena, path));

    const uint64_t key[] = {facts.dwVolumeSerialNumber, id.low, id.high,
                            facts.ftCreationTime.dwLowDateTime,
                            facts.ftCreationTime.dwHighDateTime};
    Text identity = {.arena = arena};
    text_add(&identity, (Str){(const char *) key, sizeof key});
    return text_str(&identity);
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

/* Unlike MoveFileEx, this replaces a file that is open, if its readers allow deletion. Windows 10
 * brought it, and not every file system has it. Older headers lack the constants. */
static bool rename_as_posix_does(const char *temporary, const wchar_t *target)
{
    enum { RENAME_INFO_EX = 22, REPLACE_IF_EXISTS = 1, POSIX_SEMANTICS = 2 };
    struct { /* a FILE_RENAME_INFO */
        DWORD flags;
        HANDLE folder;
        DWORD name_bytes;
        WidePath name;
    } request = {.flags = REPLACE_IF_EXISTS | POSIX_SEMANTICS,
                 .name_bytes = (DWORD) (wcslen(target) * sizeof *target)};
    wmemcpy(request.name.units, target, wcslen(target));

    HANDLE file = open_existing(temporary, DELETE, FILE_SHARE_READ | FILE_SHARE_DELETE);
    if (file == INVALID_HANDLE_VALUE)
        return false;
    const bool is_renamed = SetFileInformationByHandle(
        file, (FILE_INFO_BY_HANDLE_CLASS) RENAME_INFO_EX, &request, sizeof request);
    CloseHandle(file);
    return is_renamed;
}

/* A rename says "access denied" both for this and for a file that is protected. */
static bool is_open_elsewhere(const char *path)
{
    HANDLE file = open_existing(path, DELETE, 0);
    if (file == INVALID_HANDLE_VALUE)
        return GetLastError() == ERROR_SHARING_VIOLATION;
    CloseHandle(file);
    return false;
}

/* The C library's rename refuses a target that exists. */
static bool try_to_replace(const char *temporary, const char *target)
{
    WidePath from;
    WidePath to;
    if (MoveFileExW(widen(&from, temporary), widen(&to, target), MOVEFILE_REPLACE_EXISTING))
        return true;
    const DWORD cause = GetLastError();
    if (rename_as_posix_does(temporary, widen(&to, target)))
        return true;
    errno = cause == ERROR_SHARING_VIOLATION || is_open_elsewhere(target) ? EBUSY
            : cause == ERROR_ACCESS_DENIED                                ? EACCES
            : cause == ERROR_DISK_FULL                                    ? ENOSPC
                                                                          : EINVAL;
    return false;
}

/* Virus scanners and indexers hold a new file for a moment. One that has just let go of it looks
 * like a lack of permission. */
bool replace_file(const char *temporary, const char *target)
{
    for (int attempt = 1; !try_to_replace(temporary, target); attempt++) {
        if ((errno != EBUSY && errno != EACCES) || attempt == REPLACE_ATTEMPTS)
            return false;
        Sleep(REPLACE_PAUSE_MS);
    }
    return true;
}

void remove_file(const char *path)
{
    WidePath wide;
    (void) _wunlink(widen(&wide, path));
}

/* The length of the next chunk, which does not end inside a character of UTF-8. */
static size_t chunk_length(Str text)
{
    enum { MAX_CONTINUATION_BYTES = 3 };
    if (text.length <= CONSOLE_CHUNK)
        return text.length;
    size_t length = CONSOLE_CHUNK;
    while (length > CONSOLE_CHUNK - MAX_CONTINUATION_BYTES && (text.bytes[length] & 0xC0) == 0x80)
        length--;
    return length;
}

/* A console would read bytes in its code page, which belongs to all the programs that share it. So
 * it gets UTF-16. */
ptrdiff_t write_some(int file, Str text)
{
    HANDLE console = (HANDLE) _get_osfhandle(file);
    DWORD mode = 0;
    if (!GetConsoleMode(console, &mode))
        return _write(file, text.bytes, (unsigned) text.length);

    wchar_t units[CONSOLE_CHUNK];
    const size_t length = chunk_length(text);
    const DWORD count =
        (DWORD) MultiByteToWideChar(CP_UTF8, 0, text.bytes, (int) length, units, CONSOLE_CHUNK);
    for (DWORD done = 0, written = 0; done < count; done += written)
        if (!WriteConsoleW(console, units + done, count - done, &written, NULL) || written == 0) {
            errno = EIO;
            return -1;
        }
    return (ptrdiff_t) length;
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
           SetConsoleMode(console,
                          mode | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

#endif
