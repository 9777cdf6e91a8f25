# make          the full program, ./shell
# make run      solve fem.fil.sample
# make test     run the tests
# make figures  draw the figures of docs/ again
# make bench    measure speed and memory beside other programs
# make tables   check the published tables against ours; TABLE=6.1, singh or all prints in full

CFLAGS = -O3 -Wall -Wextra
LDLIBS = -lm
BUILD = build
PROGRAM = shell

CLASSIC = shell.c frontal.c elements.c io.c
EXTENSIONS = $(filter-out ext/main.c,$(wildcard ext/*.c ext/*/*.c))
HEADERS = $(wildcard *.h ext/*.h ext/*/*.h tests/*.h)
OBJECTS = $(patsubst %.c,$(BUILD)/%.o,$(CLASSIC) $(EXTENSIONS))
UNITS = $(patsubst %.c,$(BUILD)/%,$(wildcard tests/test_*.c))
PAGE = $(patsubst ext/io/page/%,$(BUILD)/%.inc,$(wildcard ext/io/page/*))
COMPILE = $(CC) $(CPPFLAGS) $(CFLAGS) -I. -Iext -I$(BUILD) -DSHELL_NO_MAIN

all: $(PROGRAM)

$(PROGRAM): $(OBJECTS) $(BUILD)/ext/main.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(BUILD)/%.o: %.c $(HEADERS)
	@mkdir -p $(@D)
	$(COMPILE) -c -o $@ $<

# The page's own files become arrays of C strings, a line to each.
$(BUILD)/ext/io/html.o: $(PAGE)
$(BUILD)/%.inc: ext/io/page/%
	@mkdir -p $(@D)
	sed -e 's/[\\"?]/\\&/g' -e 's/.*/"&",/' $< >$@

# The four files alone.
$(BUILD)/classic: $(CLASSIC) $(HEADERS)
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $(CLASSIC) $(LDLIBS)

$(UNITS): %: %.o $(OBJECTS) $(BUILD)/tests/check.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

run: $(PROGRAM)
	./$(PROGRAM) fem.fil.sample

test: $(PROGRAM) $(BUILD)/classic $(UNITS)
	@sh tests/run.sh $(PROGRAM) $(BUILD) $(ONLY)

tables: $(PROGRAM)
	@sh examples/tables.sh $(TABLE)

figures: $(PROGRAM)
	PROGRAM="$(CURDIR)/$(PROGRAM)" sh examples/figures.sh docs/figures

bench: $(PROGRAM) $(OBJECTS)
	@COMPILE="$(COMPILE)" OBJECTS="$(OBJECTS)" sh tests/bench/run.sh $(BUILD)/bench $(MESHES)

clean:
	rm -rf $(BUILD) $(PROGRAM)

.PHONY: all run test tables figures bench clean
