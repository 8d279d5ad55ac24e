# SPDX-License-Identifier: GPL-2.0
# The demo's viewer: make -C tools/testing/demo O=DIR CC=... LDFLAGS=-static

driver := ../../../drivers/auxdisplay/textlcd
includes := ../sim ../../include $(driver)
sources := $(wildcard *.c) $(wildcard $(driver)/charset/*.c)

$(O)/panel: $(sources) $(wildcard *.h $(includes:%=%/*.h) $(driver)/*/*.h)
	$(CC) -std=gnu11 -O1 -Wall -Wextra -Werror -Wno-unused-parameter \
		-Wno-sign-compare $(includes:%=-I%) $(LDFLAGS) -o $@ $(sources)
