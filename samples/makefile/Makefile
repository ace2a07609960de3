# Builds the chess engine and runs its puzzle suite.
NAME    := gambit
VERSION ?= $(shell git describe --tags 2>/dev/null || echo dev)
PREFIX  ?= /usr/local
BUILD   := build

SOURCES := $(wildcard src/*.c)
OBJECTS := $(patsubst src/%.c,$(BUILD)/%.o,$(SOURCES))
CFLAGS  += -std=c17 -Wall -MMD -DVERSION=\"$(VERSION)\"
LDLIBS   = -lm

ifeq ($(DEBUG),1)
  CFLAGS += -O0 -g
else
  CFLAGS += -O2 -DNDEBUG
endif

define announce
	@printf '%-6s %s\n' "$(1)" "$(2)"
endef

.PHONY: all check install clean
.DEFAULT_GOAL := all

all: $(BUILD)/$(NAME)

$(BUILD)/$(NAME): $(OBJECTS)
	$(call announce,LINK,$@)
	$(CC) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(BUILD)/%.o: src/%.c | $(BUILD)
	$(call announce,CC,$(notdir $<))
	$(CC) $(CFLAGS) -c $< -o $@

$(BUILD):
	mkdir -p $@

# Each puzzle must be solved within six plies.
check: export ENGINE_THREADS = 1
check: all
	@for puzzle in puzzles/*.fen; do \
		echo "solving $$puzzle"; \
		$(BUILD)/$(NAME) --depth 6 < "$$puzzle" || exit 1; \
	done

install: all
	install -D -m 755 $(BUILD)/$(NAME) $(DESTDIR)$(PREFIX)/bin/$(NAME)

clean:
	-$(RM) -r $(BUILD)

-include $(OBJECTS:.o=.d)
