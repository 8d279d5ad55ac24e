// SPDX-License-Identifier: GPL-2.0
/*
 * An I2C adapter that no firmware describes, like one on USB. A line of
 * properties, as in "columns=16 rows=1 split-row", replaces it; an empty line
 * takes it away.
 */
#include <linux/fs.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/property.h>

#include "device.h"

#define MAX_PROPERTIES	12

static DEFINE_MUTEX(plug_lock);
static struct platform_device *plugged;

void lcdsim_unplug(void)
{
	platform_device_unregister(plugged);
	plugged = NULL;
}

static struct property_entry parse_property(char *word)
{
	const char *name = strsep(&word, "=");
	u32 number;

	if (!word)
		return PROPERTY_ENTRY_BOOL(name);
	if (kstrtou32(word, 0, &number))
		return PROPERTY_ENTRY_STRING(name, word);
	return PROPERTY_ENTRY_U32(name, number);
}

static int plug(char *line)
{
	struct property_entry properties[MAX_PROPERTIES + 1] = { };
	struct platform_device_info info = {
		.name = lcdsim_i2c_driver.driver.name,
		.id = PLATFORM_DEVID_NONE,
		.properties = properties,
	};
	struct platform_device *pdev;

	for (int i = 0; line; i++) {
		if (i == MAX_PROPERTIES)
			return -EINVAL;
		properties[i] = parse_property(strsep(&line, " "));
	}

	pdev = platform_device_register_full(&info);
	if (IS_ERR(pdev))
		return PTR_ERR(pdev);
	plugged = pdev;
	return pdev->dev.driver ? 0 : -EINVAL;
}

static ssize_t plug_write(struct file *file, const char __user *buf,
			  size_t count, loff_t *pos)
{
	char line[LCDSIM_LINE_MAX];
	int ret;

	ret = lcdsim_get_line(line, buf, count);
	if (ret)
		return ret;

	mutex_lock(&plug_lock);
	lcdsim_unplug();
	if (*line)
		ret = plug(line);
	mutex_unlock(&plug_lock);
	if (ret)
		return ret;

	return count;
}

const struct file_operations lcdsim_plug_fops = {
	.owner = THIS_MODULE,
	.write = plug_write,
};
