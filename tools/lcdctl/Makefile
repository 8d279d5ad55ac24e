# SPDX-License-Identifier: GPL-2.0

O ?= ../../build/lcdctl
CFLAGS ?= -O2 -g

sources := $(sort $(wildcard *.c))

$(O)/lcdctl: $(sources) $(wildcard *.h) Makefile
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra $(CPPFLAGS) $(CFLAGS) \
		$(LDFLAGS) -o $@ $(sources) $(LDLIBS)

.PHONY: clean
clean:
	rm -f $(O)/lcdctl
