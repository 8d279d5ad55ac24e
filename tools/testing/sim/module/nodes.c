// SPDX-License-Identifier: GPL-2.0
/*
 * Debian's kernels take no overlays. So that one boot can try many trees, this
 * turns any node into a device on request, disabled or not, and back.
 */
#include <linux/debugfs.h>
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/of_platform.h>

#include "device.h"

static int add_client(struct i2c_adapter *adapter, struct device_node *node)
{
	struct i2c_board_info info;
	int ret;

	ret = of_i2c_get_board_info(&adapter->dev, node, &info);
	if (ret)
		return ret;

	return PTR_ERR_OR_ZERO(i2c_new_client_device(adapter, &info));
}

static int add_platform_device(struct device_node *node)
{
	struct platform_device *parent = of_find_device_by_node(node->parent);
	char name[LCDSIM_LINE_MAX];
	struct platform_device_info info = {
		.parent = parent ? &parent->dev : NULL,
		.fwnode = of_fwnode_handle(node),
		.name = name + 1,
		.id = PLATFORM_DEVID_NONE,
	};
	int ret;

	snprintf(name, sizeof(name), "%pOF", node);
	strreplace(name, '/', ':');
	ret = PTR_ERR_OR_ZERO(platform_device_register_full(&info));
	platform_device_put(parent);
	return ret;
}

/* The caller puts the device. */
static struct device *find_device(struct device_node *node)
{
	struct platform_device *pdev = of_find_device_by_node(node);
	struct i2c_client *client;

	if (pdev)
		return &pdev->dev;
	client = of_find_i2c_device_by_node(node);
	return client ? &client->dev : NULL;
}

static int add_node(struct device_node *node)
{
	struct device *dev = find_device(node);
	struct i2c_adapter *adapter;
	int ret;

	put_device(dev);
	if (dev)
		return -EEXIST;
	if (!of_device_is_compatible(node->parent, "lcdsim-i2c"))
		return add_platform_device(node);

	adapter = of_find_i2c_adapter_by_node(node->parent);
	if (!adapter)
		return -ENODEV;
	ret = add_client(adapter, node);
	put_device(&adapter->dev);
	return ret;
}

static int remove_node(struct device_node *node)
{
	struct device *dev = find_device(node);

	if (!dev)
		return -ENODEV;

	/* It is still registered, which holds a reference too. */
	put_device(dev);
	if (dev_is_platform(dev))
		platform_device_unregister(to_platform_device(dev));
	else
		i2c_unregister_device(to_i2c_client(dev));
	return 0;
}

static void remove_children(void *node)
{
	struct device_node *child;

	for_each_child_of_node(node, child)
		remove_node(child);
}

/* As an I2C adapter does with its own. */
int lcdsim_add_children(struct device *dev)
{
	struct device_node *child;
	int ret;

	ret = devm_add_action(dev, remove_children, dev->of_node);
	if (ret)
		return ret;

	for_each_available_child_of_node(dev->of_node, child) {
		ret = add_node(child);
		if (ret) {
			of_node_put(child);
			return ret;
		}
	}
	return 0;
}

/* Keeps a device from going away between its look-up and its removal. */
static DEFINE_MUTEX(nodes_lock);

static ssize_t node_write(struct file *file, const char __user *buf,
			  size_t count, loff_t *pos)
{
	int (*action)(struct device_node *node) = file->private_data;
	char path[1 + LCDSIM_LINE_MAX] = "/";
	struct device_node *node;
	int ret;

	ret = lcdsim_get_line(path + 1, buf, count);
	if (ret)
		return ret;

	node = path[1] ? of_find_node_by_path(path) : NULL;
	if (!node)
		return -ENOENT;

	mutex_lock(&nodes_lock);
	ret = action(node);
	mutex_unlock(&nodes_lock);
	of_node_put(node);
	wait_for_device_probe();
	if (ret)
		return ret;

	return count;
}

static const struct file_operations node_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = node_write,
};

void lcdsim_add_node_files(struct dentry *dir)
{
	debugfs_create_file("add", 0200, dir, add_node, &node_fops);
	debugfs_create_file("remove", 0200, dir, remove_node, &node_fops);
}
