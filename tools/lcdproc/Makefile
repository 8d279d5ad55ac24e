# SPDX-License-Identifier: GPL-2.0

O ?= ../../build/lcdproc

# Text is divided into cells by the driver's own code.
driver := drivers/auxdisplay/textlcd

program := textlcd.so
sources := tools/lcdproc/*.c tools/lib/*.c $(driver)/text/cell.c \
	   $(driver)/charset/*.c
# -fwrapv, since positions come unchecked from LCDd's clients.
cflags := -Wno-unused-parameter -Wno-sign-compare -fwrapv -fPIC \
	  -fvisibility=hidden
ldflags := -shared

# make install gives both programs the same flags, and only lcdctl can be static.
override LDFLAGS := $(filter-out -static,$(LDFLAGS))

include ../lib/program.mk
