# SPDX-License-Identifier: GPL-2.0
# The rules for a program in tools/. Its Makefile includes this last, and sets:
#
#   program      the name of the file to make in $(O)
#   sources      patterns for its C files, from the top of the tree
#   cflags       what it needs beside the user's CPPFLAGS and CFLAGS
#   ldflags      and beside LDFLAGS

ifneq ($(CROSS_COMPILE),)
ifeq ($(origin CC),default)
CC := $(CROSS_COMPILE)gcc
endif
endif
CFLAGS ?= -O2 -g

# No program draws the driver's font, so it is left out of the character tables.
files := $(filter-out %/charset/font.c %/charset/letters.c, \
	   $(sort $(wildcard $(addprefix ../../,$(sources)))))
work := $(O)/$(program).objects
objects := $(files:../../%.c=$(work)/%.o)

compile = $(CC) -std=gnu11 -D_GNU_SOURCE -Wall -Wextra -I../include $(cflags) \
	  $(CPPFLAGS) $(CFLAGS)
link = $(CC) $(ldflags) $(CFLAGS) $(LDFLAGS)

$(O)/$(program): $(objects) $(work)/link
	$(link) -o $@ $(objects) $(LDLIBS)

$(work)/%.o: ../../%.c $(work)/compile
	@mkdir -p $(@D)
	$(compile) $(kernel_cflags) -MMD -MP -c -o $@ $<

# The kernel's code is not written for -Wsign-compare.
$(work)/drivers/%.o: kernel_cflags := -Wno-sign-compare

# These two files have the commands of the last build. Each is written again if
# its command differs now, so that another compiler or other flags take effect.
compile_record := $(strip $(compile))
link_record := $(strip $(link) $(files) $(LDLIBS))

ifneq ($(shell cat $(work)/compile 2>/dev/null),$(compile_record))
.PHONY: $(work)/compile
endif
ifneq ($(shell cat $(work)/link 2>/dev/null),$(link_record))
.PHONY: $(work)/link
endif

$(work)/compile $(work)/link:
	@mkdir -p $(@D)
	@printf '%s\n' '$(subst ','\'',$($(@F)_record))' >$@

.PHONY: clean
clean:
	rm -rf $(O)/$(program) $(work)

-include $(objects:.o=.d)
