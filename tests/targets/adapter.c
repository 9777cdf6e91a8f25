/* The C library for code that m68k gcc compiled with -mshort, where int and size_t have 16 bits.
 * That code calls s_NAME for each NAME. This file is compiled the same way, and so declares the
 * real functions itself, with long for each of their ints. */
#include <stdarg.h>
#include <stddef.h>

typedef int comparison(const void *, const void *);

extern void *stdin, *stdout, *stderr;
void *s_stdin, *s_stdout, *s_stderr;
int s_main(int argc, char **argv);

#define PASS(type, name, real_type, real_parameters, parameters, arguments)                        \
    real_type name real_parameters;                                                                \
    type s_##name parameters                                                                       \
    {                                                                                              \
        return (type)name arguments;                                                               \
    }
#define REAL(name) PASS(double, name, double, (double), (double x), (x))
#define OF_POINTER(type, name, real_type) PASS(type, name, real_type, (void *), (void *p), (p))
#define OF_TWO(type, name, real_type)                                                              \
    PASS(type, name, real_type, (void *, void *), (void *p, void *q), (p, q))
#define OF_THREE(type, name, real_type)                                                            \
    PASS(type, name, real_type, (void *, void *, long), (void *p, void *q, size_t n), (p, q, n))
#define OF_BYTES(name)                                                                             \
    PASS(void *, name, void *, (void *, long, long), (void *p, int c, size_t n), (p, c, n))
#define OF_CHARACTER(name) PASS(int, name, long, (long, void *), (int c, void *file), (c, file))
#define TRANSFER(name)                                                                             \
    PASS(size_t, name, long, (void *, long, long, void *),                                         \
         (void *p, size_t size, size_t n, void *file), (p, size, n, file))

/* clang-format off */
REAL(acos) REAL(ceil) REAL(fabs) REAL(floor) REAL(log) REAL(log10) REAL(sqrt)
OF_POINTER(int, fclose, long) OF_POINTER(int, ferror, long) OF_POINTER(int, fflush, long)
OF_POINTER(int, getc, long) OF_POINTER(int, remove, long) OF_POINTER(long, ftell, long)
OF_POINTER(size_t, strlen, long) OF_POINTER(int, free, long) OF_POINTER(int, rewind, long)
OF_TWO(void *, fopen, void *) OF_TWO(int, strcmp, long) OF_TWO(size_t, strcspn, long)
OF_TWO(size_t, strspn, long) OF_TWO(double, strtod, double) OF_TWO(int, fputs, long)
OF_THREE(void *, memcpy, void *) OF_THREE(void *, memmove, void *) OF_THREE(int, strncmp, long)
OF_BYTES(memset) OF_BYTES(memchr) OF_CHARACTER(putc) OF_CHARACTER(fputc) OF_CHARACTER(ungetc)
TRANSFER(fread) TRANSFER(fwrite)
PASS(void *, tmpfile, void *, (void), (void), ())
PASS(int, abs, long, (long), (int n), (n))
PASS(void *, strchr, void *, (const void *, long), (void *p, int c), (p, c))
PASS(void *, calloc, void *, (long, long), (size_t n, size_t size), (n, size))
PASS(int, fseek, long, (void *, long, long), (void *file, long at, int from), (file, at, from))
PASS(int, setvbuf, long, (void *, void *, long, long), (void *file, void *p, int mode, size_t n), (file, p, mode, n))
    /* clang-format on */

    void qsort(void *, long, long, long (*)(const void *, const void *));
long sprintf(char *, const char *, ...);

static comparison *short_compare;
static long long_compare(const void *a, const void *b)
{
    return short_compare(a, b);
}

void s_qsort(void *base, size_t count, size_t size, comparison *compare)
{
    short_compare = compare;
    qsort(base, count, size, long_compare);
}

/* One conversion at a time, with each int widened. */
static int format(char *start, const char *form, va_list values)
{
    char *text = start, one[32], *end;
    while (*form) {
        if ((*text = *form++) != '%') {
            text++;
            continue;
        }
        for (*(end = one) = '%'; !strchr("%cdeEfgsu", *form); form++)
            if (*form == '*') end += sprintf(end + 1, "%ld", (long)va_arg(values, int));
            else *++end = *form;
        end[1] = *form;
        end[2] = '\0';
        if (*form == '%') text++;
        else if (*form == 's') text += sprintf(text, one, va_arg(values, char *));
        else if (strchr("eEfg", *form)) text += sprintf(text, one, va_arg(values, double));
        else
            text +=
                sprintf(text, one, *end == 'l' ? va_arg(values, long) : (long)va_arg(values, int));
        form++;
    }
    *text = '\0';
    return (int)(text - start);
}

int s_vfprintf(void *file, const char *form, va_list values)
{
    static char text[4096];
    const int length = format(text, form, values);
    return fputs(text, file) < 0 ? -1 : length;
}

#define PRINTER(name, print)                                                                       \
    int name(void *to, const char *form, ...)                                                      \
    {                                                                                              \
        va_list values;                                                                            \
        int length;                                                                                \
        va_start(values, form);                                                                    \
        length = print(to, form, values);                                                          \
        va_end(values);                                                                            \
        return length;                                                                             \
    }
PRINTER(s_fprintf, s_vfprintf)
PRINTER(s_sprintf, format)

long main(long argc, char **argv)
{
    s_stdin = stdin;
    s_stdout = stdout;
    s_stderr = stderr;
    return s_main((int)argc, argv);
}
