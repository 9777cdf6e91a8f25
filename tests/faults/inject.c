/* Linked in with --wrap, this fails one call of the C library: the FAIL_AT-th of FAIL_CALL, which
 * is calloc, fwrite, fread or fseek; or "change", an fread that returns other bytes.
 * It says "injected" when it does so, and at the end "leaked" if a block was not freed. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names */
void *__real_calloc(size_t count, size_t size);
void __real_free(void *block);
size_t __real_fwrite(const void *data, size_t size, size_t count, FILE *file);
size_t __real_fread(void *data, size_t size, size_t count, FILE *file);
int __real_fseek(FILE *file, long offset, int origin);
void *__wrap_calloc(size_t count, size_t size);
void __wrap_free(void *block);
size_t __wrap_fwrite(const void *data, size_t size, size_t count, FILE *file);
size_t __wrap_fread(void *data, size_t size, size_t count, FILE *file);
int __wrap_fseek(FILE *file, long offset, int origin);

static long blocks;

static void report_leak(void)
{
    if (blocks) (void)puts("leaked");
}

static int is_due(const char *call)
{
    static long calls;
    const char *name = getenv("FAIL_CALL"), *at = getenv("FAIL_AT");
    if (!name || !at || strcmp(name, call) != 0 || ++calls != strtol(at, NULL, 10)) return 0;
    return puts("injected") != EOF;
}

void *__wrap_calloc(size_t count, size_t size)
{
    static int is_watched;
    void *block = is_due("calloc") ? NULL : __real_calloc(count, size);
    if (!is_watched++ && atexit(report_leak)) abort();
    blocks += block != NULL;
    return block;
}

void __wrap_free(void *block)
{
    blocks -= block != NULL;
    __real_free(block);
}

size_t __wrap_fwrite(const void *data, size_t size, size_t count, FILE *file)
{
    return count && file != stderr && is_due("fwrite") ? 0 : __real_fwrite(data, size, count, file);
}

size_t __wrap_fread(void *data, size_t size, size_t count, FILE *file)
{
    const size_t done = __real_fread(data, size, count, file);
    if (done && is_due("change")) ((unsigned char *)data)[done * size / 2] ^= 4;
    return done && is_due("fread") ? done / 2 : done;
}

int __wrap_fseek(FILE *file, long offset, int origin)
{
    return is_due("fseek") ? -1 : __real_fseek(file, offset, origin);
}
/* NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp) */
