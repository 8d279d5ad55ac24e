// SPDX-License-Identifier: GPL-2.0
/*
 * Counters, raw instructions for bringing up an unknown panel, and the means for
 * "lcdctl test memory" to test the wires and the repair.
 */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/fs.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/seq_file.h>
#include <linux/string.h>
#include <linux/uaccess.h>

#include "display.h"

/* A verb's index has RS in bit 0, and R/W in bit 1. */
static const char *const raw_verbs[] = { "command", "write", "status", "read" };

#define RAW_RS		BIT(0)
#define RAW_READ	BIT(1)

/* Have the worker paint, even if the screen is as it was. */
static void test_repaint(struct textlcd_display *lcd)
{
	if (textlcd_lock(lcd))
		return;

	textlcd_changed(lcd);
	textlcd_unlock(lcd);
}

/* Wait until the panel shows the screen, and take bus_lock. */
static int test_begin(struct textlcd_display *lcd)
{
	int ret;

	test_repaint(lcd);
	ret = textlcd_wait_painted(lcd);
	if (ret)
		return ret;

	mutex_lock(&lcd->bus_lock);
	if (READ_ONCE(lcd->stopped))
		ret = -ENODEV;
	else if (lcd->painter.state != TEXTLCD_KNOWN)
		ret = -EAGAIN;
	if (ret)
		mutex_unlock(&lcd->bus_lock);

	return ret;
}

static void test_end(struct textlcd_display *lcd)
{
	test_repaint(lcd);
	mutex_unlock(&lcd->bus_lock);
}

/* No change comes between the stages here, so only they can mend the panel. */
static int test_slip(struct textlcd_display *lcd)
{
	int ret;

	if (lcd->bus->wide || !lcd->bus->readable)
		return -EOPNOTSUPP;

	ret = test_begin(lcd);
	if (ret)
		return ret;

	ret = textlcd_painter_slip(&lcd->painter);
	while (textlcd_repairing(&lcd->painter))
		ret = textlcd_repair_stage(&lcd->painter, &lcd->frame);

	/* If the worker had begun a repair, it will not see it end and plan the next. */
	if (!textlcd_lock(lcd)) {
		textlcd_set_refresh(lcd, lcd->refresh_ms);
		textlcd_unlock(lcd);
	}
	test_end(lcd);

	return ret;
}

/* A line for each cell: the byte that was sent, and the byte that is read. */
static int memory_show(struct seq_file *seq, void *unused)
{
	struct textlcd_display *lcd = seq->private;
	u8 cells[sizeof(lcd->frame.cells)];
	unsigned int i;
	int ret;

	ret = test_begin(lcd);
	if (ret)
		return ret;

	ret = textlcd_painter_read(&lcd->painter, cells);
	for (i = 0; !ret && i < textlcd_all_cells(&lcd->config); i++)
		seq_printf(seq, "%02x %02x\n", lcd->frame.cells[i], cells[i]);
	test_end(lcd);

	return ret;
}
DEFINE_SHOW_ATTRIBUTE(memory);

static int data_lines_show(struct seq_file *seq, void *unused)
{
	struct textlcd_display *lcd = seq->private;

	seq_printf(seq, "%d\n", lcd->bus->wide ? 8 : 4);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(data_lines);

/* From here until the screen next changes, the worker leaves the panel alone. */
static int raw_take_over(struct textlcd_display *lcd)
{
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	if (lcd->state == TEXTLCD_UNREACHABLE)
		ret = -EIO;
	else if (lcd->painter.state >= TEXTLCD_COLD)
		ret = -EAGAIN;
	else if (atomic64_read(&lcd->tried) == lcd->wanted)
		lcd->state = TEXTLCD_HANDS_OFF;
	textlcd_unlock(lcd);

	return ret;
}

static int raw_transfer(struct textlcd_display *lcd, unsigned int verb, u8 byte)
{
	struct textlcd_ctl *ctl = &lcd->painter.ctl;
	int ret = raw_take_over(lcd);

	if (ret)
		return ret;

	textlcd_painter_forget(&lcd->painter, TEXTLCD_UNKNOWN);
	if (!(verb & RAW_READ))
		return textlcd_ctl_raw_write(ctl, verb & RAW_RS, byte);

	ret = textlcd_ctl_raw_read(ctl, 0, verb & RAW_RS);
	if (ret < 0)
		return ret;

	lcd->raw_byte = ret;
	return 0;
}

static ssize_t raw_write(struct file *file, const char __user *buf, size_t len,
			 loff_t *pos)
{
	struct textlcd_display *lcd = file_inode(file)->i_private;
	char line[32] = "", *argument;
	int verb, ret;
	u8 byte = 0;

	if (len >= sizeof(line))
		return -EINVAL;
	if (copy_from_user(line, buf, len))
		return -EFAULT;

	argument = strim(line);
	if (!strcmp(argument, "slip")) {
		ret = test_slip(lcd);
		if (ret)
			return ret;

		return len;
	}

	verb = match_string(raw_verbs, ARRAY_SIZE(raw_verbs),
			    strsep(&argument, " "));
	if (verb < 0 || !argument != !!(verb & RAW_READ) ||
	    (argument && kstrtou8(argument, 0, &byte)))
		return -EINVAL;
	if (verb & RAW_READ && !lcd->bus->readable)
		return -EPERM;

	ret = textlcd_wait_painted(lcd);
	if (ret)
		return ret;

	mutex_lock(&lcd->bus_lock);
	ret = raw_transfer(lcd, verb, byte);
	mutex_unlock(&lcd->bus_lock);
	if (ret)
		return ret;

	return len;
}

static int raw_show(struct seq_file *seq, void *unused)
{
	struct textlcd_display *lcd = seq->private;

	mutex_lock(&lcd->bus_lock);
	seq_printf(seq, "0x%02x\n", lcd->raw_byte);
	mutex_unlock(&lcd->bus_lock);

	return 0;
}

static int raw_open(struct inode *inode, struct file *file)
{
	return single_open(file, raw_show, inode->i_private);
}

static const struct file_operations raw_fops = {
	.owner		= THIS_MODULE,
	.open		= raw_open,
	.release	= single_release,
	.read		= seq_read,
	.write		= raw_write,
	.llseek		= seq_lseek,
};

static void textlcd_debugfs_remove(void *dir)
{
	debugfs_remove_recursive(dir);
}

int devm_textlcd_debugfs_add(struct textlcd_display *lcd, struct dentry *parent)
{
	struct dentry *dir = debugfs_create_dir(lcd->name, parent);

	debugfs_create_u64("bytes", 0444, dir, &lcd->painter.ctl.bytes);
	debugfs_create_u64("repairs", 0444, dir, &lcd->painter.repairs);
	debugfs_create_u64("errors", 0444, dir, &lcd->painter.errors);
	debugfs_create_file("data_lines", 0444, dir, lcd, &data_lines_fops);
	debugfs_create_file("raw", 0600, dir, lcd, &raw_fops);
	if (lcd->bus->readable)
		debugfs_create_file("memory", 0400, dir, lcd, &memory_fops);

	return devm_add_action_or_reset(lcd->dev, textlcd_debugfs_remove, dir);
}
