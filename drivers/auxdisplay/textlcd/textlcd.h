/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the core offers to the driver of a bus.
 */
#ifndef TEXTLCD_H
#define TEXTLCD_H

#include <linux/pm.h>

#include "bus.h"
#include "config.h"

struct device;

int textlcd_read_config(struct device *dev, unsigned int chips,
			struct textlcd_config *config);
int devm_textlcd_register(struct device *dev,
			  const struct textlcd_config *config,
			  struct textlcd_bus *bus);

extern const struct dev_pm_ops textlcd_pm_ops;

#endif
