# SPDX-License-Identifier: GPL-2.0
# Every program of the tests. Suites call it from the top of the tree, through
# build() of lib/suite.sh:
#
#   make -f tests/Makefile FOR=host unit sim
#
#   FOR=host                 this machine, under ASan and UBSan
#   FOR=plain                this machine, without them
#   FOR=fuzz                 this machine, with libFuzzer
#   FOR=unit32               qemu-arm; SYSROOT has the libraries
#   FOR=arm64                a guest; also armhf, armel and amd64

O := build/tests/$(FOR)
DRIVER := drivers/auxdisplay/textlcd

CC := gcc
CFLAGS = -std=gnu11 -O1 -g -Wall -Wextra -Werror -Wno-unused-parameter \
	 -D_GNU_SOURCE -Itests/lib -Itools/testing/sim -MMD -MP
packages := gcc libc6-dev

triplet_arm64 := aarch64-linux-gnu
triplet_armhf := arm-linux-gnueabihf
triplet_armel := arm-linux-gnueabi
triplet_amd64 := x86_64-linux-gnu

ifeq ($(FOR),host)
CHECKS := -fsanitize=address,undefined -fno-sanitize-recover=all
packages += libcmocka-dev libvterm-dev libunistring-dev
else ifeq ($(FOR),plain)
packages += libcmocka-dev libvterm-dev libunistring-dev libfdt-dev
else ifeq ($(FOR),fuzz)
CC := clang
CHECKS := -fsanitize=fuzzer,address,undefined -fno-sanitize-recover=all
packages += clang libclang-rt-dev
else ifeq ($(FOR),unit32)
# These are the sanitizers that the width of a long matters to.
CC := $(triplet_armhf)-gcc -isystem $(SYSROOT)/usr/include
CHECKS := -O2 -marm -fsanitize=signed-integer-overflow,shift \
	  -fno-sanitize-recover=all -static-libubsan
LDFLAGS := -L$(SYSROOT)/usr/lib/$(triplet_armhf) -Wl,--no-wchar-size-warning
packages += gcc-$(triplet_armhf) libc6-dev-armhf-cross
else
CC := $(triplet_$(FOR))-gcc
CFLAGS += -O2 -D_FILE_OFFSET_BITS=64 -Itests/lib/guest
LDFLAGS := -static -s
ifneq ($(FOR),$(shell dpkg --print-architecture))
packages += gcc-$(subst _,-,$(triplet_$(FOR))) libc6-dev-$(FOR)-cross
endif
endif

# $(call objects,PATTERN...)
objects = $(patsubst %.c,$(O)/obj/%.o,$(wildcard $(1)))

harness := $(call objects,tests/lib/guest/*.c)
duel := $(call objects,tests/lib/guest/duel.c)
cmocka := $(call objects,tests/lib/test.c)
sim := $(call objects,tools/testing/sim/*.c)
charset := $(call objects,$(DRIVER)/charset/*.c)
driver := $(charset) $(call objects,$(DRIVER)/text/*.c $(DRIVER)/panel/*.c \
				    $(DRIVER)/bus/*.c)
rig := $(driver) $(sim) $(call objects,tests/lib/rig/*.c)

programs := unit fuzz charset screens font-sheet sim lcdctl-test setup-test memory \
	    person merge replay play guest compare bench glass countdown duty

$(O)/unit: $(rig) $(cmocka) $(call objects,tests/host/unit/*.c)
$(O)/fuzz: $(rig) $(call objects,tests/host/fuzz/*.c)
$(O)/charset: $(cmocka) $(call objects,tests/host/charset/test.c)
$(O)/screens: $(rig) $(call objects,tests/host/charset/screens.c)
$(O)/font-sheet: $(charset) $(call objects,tools/testing/font-sheet.c)
$(O)/sim: $(sim) $(cmocka) $(call objects,tests/host/sim/*.c)
$(O)/lcdctl-test: $(cmocka) $(call objects,tests/host/lcdctl/*.c \
	tools/lib/*.c tools/lcdctl/layout.c tools/lcdctl/glyphs/*.c \
	$(DRIVER)/text/cell.c $(DRIVER)/text/lexer.c) $(charset)
$(O)/setup-test: $(sim) $(cmocka) $(call objects,tests/host/setup/*.c \
	tools/lcdctl/products.c $(addprefix tools/lcdctl/setup/,config-txt.c overlay.c \
	controller.c port.c pcf8574.c mcp230xx.c module.c))
$(O)/memory: $(rig) $(cmocka) $(call objects,tests/host/memory/*.c \
	tools/lcdctl/memory/diagnose.c tools/lcdctl/memory/pattern.c)
$(O)/merge: $(call objects,tests/lib/merge.c)
$(O)/replay: $(sim) $(call objects,tests/guest/pi/replay.c)
$(O)/play: $(sim) $(call objects,tests/host/captures/*.c)
$(O)/guest: $(filter-out $(duel),$(harness)) $(call objects,tests/guest/driver/*.c)
$(O)/compare: $(harness) $(call objects,tests/guest/mainline/*.c)
$(O)/bench: $(harness) $(call objects,tests/guest/bench/*.c)
$(O)/duty: $(call objects,tests/guest/pwm/duty.c)
$(O)/person: $(call objects,tests/programs/setup/person.c)
$(O)/glass: $(call objects,tests/programs/lcdctl/glass.c)
$(O)/countdown: $(call objects,Documentation/examples/countdown.c)

$(O)/unit $(O)/charset $(O)/sim $(O)/lcdctl-test: LDLIBS += -lcmocka
$(O)/setup-test $(O)/memory: LDLIBS += -lcmocka
$(O)/unit: LDLIBS += -lvterm
$(O)/charset $(O)/screens: LDLIBS += -lunistring
$(O)/merge: LDLIBS += -lfdt

# The kernel's dialect: wide strings have 16 bits, and char has no sign.
$(driver) $(call objects,tests/lib/rig/*.c tools/testing/font-sheet.c \
			 $(patsubst %,tests/host/%/*.c,unit fuzz charset memory)): \
	CFLAGS += -fshort-wchar -funsigned-char -Wno-pointer-sign \
		  -Wno-missing-field-initializers -Wno-sign-compare \
		  -Itools/include -Itests/lib/rig -I$(DRIVER)
$(O)/obj/tests/host/setup/%.o: CFLAGS += -Itools/lcdctl/setup
$(O)/obj/tests/host/memory/%.o: CFLAGS += -Itools/lcdctl
$(O)/obj/tests/host/lcdctl/%.o: CFLAGS += -Itools/lcdctl -Itools/lib
$(call objects,tests/host/lcdctl/*.c tools/lib/*.c tools/lcdctl/*.c \
	       tools/lcdctl/*/*.c): CFLAGS += -Itools/include

.PHONY: $(programs) lcdctl lcdproc panel need

$(programs): %: $(O)/%

$(programs:%=$(O)/%):
	$(CC) $(CHECKS) $(LDFLAGS) -o $@ $^ $(LDLIBS)

$(O)/obj/%.o: %.c tests/Makefile | need
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) $(CHECKS) -c -o $@ $<

# These have Makefiles of their own.
tool = $(MAKE) -C tools/$(1) O=$(abspath $(O)) CC=$(CC) CFLAGS='-O2 -Werror'

lcdctl: need
	+$(call tool,lcdctl) LDFLAGS=-static
lcdproc: need
	+$(call tool,lcdproc)
panel: need
	+$(call tool,testing/demo) LDFLAGS=-static

need:
	@tools/need $(packages)

-include $(shell find $(O) -name '*.d' 2>/dev/null)
