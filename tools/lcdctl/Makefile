# SPDX-License-Identifier: GPL-2.0

O ?= ../../build/lcdctl
CFLAGS ?= -O2 -g

sources := $(sort $(wildcard *.c */*.c ../lib/*.c))
changelog := ../../debian/changelog
version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' $(changelog))
compile = $(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -I../include $(CPPFLAGS) \
	  $(CFLAGS)

# print counts cells with the driver's own code.
driver := ../../drivers/auxdisplay/textlcd
shared := $(driver)/text/cell.c $(driver)/text/lexer.c $(filter-out \
	  %/font.c %/letters.c,$(sort $(wildcard $(driver)/charset/*.c)))

$(O)/lcdctl: $(sources) $(O)/driver.o $(wildcard *.h */*.h ../lib/*.h) $(changelog)
	$(compile) -DVERSION='"$(version)"' $(LDFLAGS) -o $@ $(sources) \
		$(O)/driver.o $(LDLIBS)

# The kernel's code is not written for -Wsign-compare.
$(O)/driver.o: $(shared) $(wildcard ../include/*/*.h $(driver)/*/*.h) Makefile
	@mkdir -p $(@D)
	$(compile) -Wno-sign-compare -r -nostdlib -o $@ $(shared)

.PHONY: clean
clean:
	rm -f $(O)/lcdctl $(O)/driver.o
