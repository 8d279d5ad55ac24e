# SPDX-License-Identifier: GPL-2.0
# In place of a kernel's headers. Its modules have no code, and say only for
# which kernel and from which version of the source they were built.

info = vermagic=$(KERNELRELEASE)\0description=$(notdir $(realpath $(M)/../source))

modules: $(addprefix $(M)/drivers/auxdisplay/textlcd/,textlcd.ko textlcd-i2c.ko)

%.ko:
	printf '%s\n' '.section .modinfo, "a"' '.asciz "$(info)"' 'info:' | as -o $@

clean:
