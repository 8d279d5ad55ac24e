# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_TEXTLCD) += textlcd.o
textlcd-y := probe-gpio.o
textlcd-y += $(addprefix device/, core.o display.o properties.o worker.o \
				  chardev.o sysfs.o sysfs-text.o debugfs.o \
				  light.o pwm.o keys.o)
textlcd-y += $(addprefix text/, lexer.o parser.o escape.o values.o screen.o \
				cursor.o row.o cell.o timers.o private.o)
textlcd-y += $(addprefix charset/, unicode.o lookalikes.o rom.o spelling.o \
				   letters.o font.o)
textlcd-y += $(addprefix panel/, render.o slots.o capitals.o needs.o \
				 painter.o controller.o model.o rw1063.o \
				 st7032.o us2066.o ws0010.o)
textlcd-y += $(addprefix bus/, bus.o pacer.o gpio.o dimmer.o rgb-lines.o)

obj-$(CONFIG_TEXTLCD_I2C) += textlcd-i2c.o
textlcd-i2c-y := probe-i2c.o
textlcd-i2c-y += $(addprefix bus/, link.o expander.o pcf8574.o mcp230xx.o \
				   native.o light-chip.o)

# For compat.h: $(call if-declared,HEADER,NAME,MACRO) defines MACRO if the
# kernel's header has NAME in a line of code.
if-declared = $(shell grep -qs '^[[:blank:]]*[a-z].*\<$(2)\>' \
		$(srctree)/include/linux/$(1) && echo -D$(3))
ccflags-y += $(call if-declared,kernel.h,hex2bin,HAVE_HEX2BIN_IN_KERNEL_H)
ccflags-y += $(call if-declared,i2c.h,probe_new,HAVE_PROBE_NEW)
ccflags-y += $(call if-declared,pwm.h,pwm_apply_state,HAVE_PWM_APPLY_STATE)
ccflags-y += $(call if-declared,hrtimer.h,hrtimer_setup,HAVE_HRTIMER_SETUP)
