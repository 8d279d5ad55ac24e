# SPDX-License-Identifier: GPL-2.0

obj-$(CONFIG_TEXTLCD) += textlcd.o
textlcd-y := core.o properties.o worker.o chardev.o sysfs.o values.o debugfs.o
textlcd-y += lexer.o parser.o escape.o
textlcd-y += screen.o pen.o row.o cell.o render.o
textlcd-y += charset.o unicode.o rom.o font.o
textlcd-y += painter.o controller.o bus.o pacer.o bus-gpio.o platform.o

obj-$(CONFIG_TEXTLCD_I2C) += textlcd-i2c.o
textlcd-i2c-y := backpack.o bus-pcf8574.o
