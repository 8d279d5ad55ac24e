# SPDX-License-Identifier: GPL-2.0

O ?= ../../build/lcdproc
CFLAGS ?= -O2 -g

# Text is divided into cells by the driver's own code.
driver := ../../drivers/auxdisplay/textlcd
sources := $(sort $(wildcard *.c ../lib/*.c)) \
	   $(driver)/text/cell.c $(filter-out %/font.c %/letters.c, \
	   $(sort $(wildcard $(driver)/charset/*.c)))
headers := $(wildcard *.h ../lib/*.h ../include/*/*.h $(driver)/*/*.h)

# -fwrapv, since positions come unchecked from LCDd's clients.
$(O)/textlcd.so: $(sources) $(headers) Makefile
	@mkdir -p $(@D)
	$(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -Wno-unused-parameter \
		-Wno-sign-compare -I../include -fwrapv -shared -fPIC \
		-fvisibility=hidden $(CPPFLAGS) $(CFLAGS) $(LDFLAGS) -o $@ \
		$(sources) $(LDLIBS)

.PHONY: clean
clean:
	rm -f $(O)/textlcd.so
