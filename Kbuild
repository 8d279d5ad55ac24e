# SPDX-License-Identifier: GPL-2.0
# Outside a kernel tree there is no Kconfig, so build all that can be built.

export CONFIG_TEXTLCD := m
export CONFIG_TEXTLCD_I2C := $(if $(CONFIG_I2C),m)

obj-m += drivers/auxdisplay/textlcd/
