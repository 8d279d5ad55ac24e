# SPDX-License-Identifier: GPL-2.0

O ?= ../../build/lcdctl
PREFIX ?= /usr/local

# print counts cells with the driver's own code.
driver := drivers/auxdisplay/textlcd
version := $(shell sed -n '1s/.*(\(.*\)).*/\1/p' ../../debian/changelog)

program := lcdctl
sources := tools/lcdctl/*.c tools/lcdctl/*/*.c tools/lib/*.c \
	   $(driver)/text/cell.c $(driver)/text/lexer.c $(driver)/charset/*.c
cflags := -DVERSION='"$(version)"' \
	  -DMANUAL_DIR='"$(PREFIX)/share/doc/textlcd/Documentation"'

include ../lib/program.mk
