// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcd
 */
#include <linux/fs.h>
#include <linux/minmax.h>
#include <linux/module.h>
#include <linux/overflow.h>
#include <linux/sched/signal.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/uio.h>

#include "../text/parser.h"
#include "display.h"

/* A write reaches the screen in chunks of this many bytes, each under the lock. */
#define WRITE_CHUNK	4096

/**
 * struct textlcd_file - an open file
 * @lcd: its display, which it holds a reference to
 * @parser: its half-written escape or character, and its private screen; under
 *	@lcd's lock
 */
struct textlcd_file {
	struct textlcd_display *lcd;
	struct textlcd_parser parser;
};

static struct textlcd_file *to_textlcd_file(struct file *file)
{
	struct seq_file *seq = file->private_data;

	return seq->private;
}

/* Returns the length of what a read gives now. */
static int textlcd_get_text(struct textlcd_file *f, u8 *text)
{
	struct textlcd_display *lcd = f->lcd;
	int ret = textlcd_lock(lcd);

	if (ret)
		return ret;

	ret = textlcd_rows_read(textlcd_parser_screen(&f->parser, &lcd->screen), text);
	textlcd_unlock(lcd);

	return ret;
}

static int textlcd_show(struct seq_file *seq, void *unused)
{
	struct textlcd_file *f = seq->private;
	char *text;
	int len;

	/* A seq_file starts with a page, and this is all that goes in it. */
	static_assert(TEXTLCD_MAX_TEXT < PAGE_SIZE);
	seq_get_buf(seq, &text);

	len = textlcd_get_text(f, text);
	if (len < 0)
		return len;

	seq_commit(seq, len);
	return 0;
}

/* Python opens no file for "a+" unless it can seek to the end. */
static loff_t textlcd_llseek(struct file *file, loff_t offset, int whence)
{
	loff_t size;
	u8 *text;

	if (whence != SEEK_END)
		return seq_lseek(file, offset, whence);

	text = kmalloc(TEXTLCD_MAX_TEXT, GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	size = textlcd_get_text(to_textlcd_file(file), text);
	kfree(text);
	if (size < 0)
		return size;
	if (check_add_overflow(offset, size, &offset))
		return -EINVAL;

	return seq_lseek(file, offset, SEEK_SET);
}

static ssize_t textlcd_read_iter(struct kiocb *iocb, struct iov_iter *to)
{
	if (READ_ONCE(to_textlcd_file(iocb->ki_filp)->lcd->stopped))
		return -ENODEV;

	return seq_read_iter(iocb, to);
}

/* Apply the next chunk of a write whole, or not at all. Returns its length. */
static ssize_t textlcd_write_chunk(struct textlcd_file *f, struct iov_iter *from,
				   u8 *bytes)
{
	size_t len = min_t(size_t, iov_iter_count(from), WRITE_CHUNK);
	struct textlcd_display *lcd = f->lcd;
	int ret;

	if (!copy_from_iter_full(bytes, len, from))
		return -EFAULT;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;

	textlcd_apply_led(lcd);
	textlcd_parse(&f->parser, &lcd->screen, bytes, len);
	if (!iov_iter_count(from))
		textlcd_parse_pause(&f->parser, &lcd->screen);
	textlcd_changed(lcd);
	textlcd_unlock(lcd);

	return len;
}

static ssize_t textlcd_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	struct textlcd_file *f = to_textlcd_file(iocb->ki_filp);
	ssize_t ret, written = 0;
	u8 *bytes;

	if (!iov_iter_count(from))
		return READ_ONCE(f->lcd->stopped) ? -ENODEV : 0;

	bytes = kmalloc(min_t(size_t, iov_iter_count(from), WRITE_CHUNK),
			GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	for (;;) {
		ret = textlcd_write_chunk(f, from, bytes);
		if (ret < 0)
			break;

		written += ret;
		if (!iov_iter_count(from) || signal_pending(current))
			break;
		cond_resched();
	}
	kfree(bytes);

	if (!written)
		return ret;

	if (iocb_is_dsync(iocb)) {
		ret = textlcd_wait_painted(f->lcd);
		if (ret)
			return ret;
	}

	return written;
}

static int textlcd_fsync(struct file *file, loff_t start, loff_t end,
			 int datasync)
{
	return textlcd_wait_painted(to_textlcd_file(file)->lcd);
}

/* The misc core holds its lock across open, so the display cannot go away. */
static int textlcd_open(struct inode *inode, struct file *file)
{
	struct textlcd_display *lcd =
		container_of(file->private_data, struct textlcd_display, misc);
	struct textlcd_file *f = kmalloc(sizeof(*f), GFP_KERNEL);
	int ret;

	if (!f)
		return -ENOMEM;

	f->lcd = lcd;
	ret = textlcd_parser_init(&f->parser, &lcd->config);
	if (ret)
		goto err_free;

	ret = textlcd_lock(lcd);
	if (ret)
		goto err_parser;

	file->private_data = NULL;
	if (lcd->exclusive && lcd->openers)
		ret = -EBUSY;
	else
		ret = single_open(file, textlcd_show, f);
	if (!ret)
		lcd->openers++;
	textlcd_unlock(lcd);
	if (ret)
		goto err_parser;

	kref_get(&lcd->ref);

	/* Programs that append expect ESPIPE from a seek to the end. */
	return file->f_mode & FMODE_READ ? 0 : stream_open(inode, file);

err_parser:
	textlcd_parser_free(&f->parser);
err_free:
	kfree(f);
	return ret;
}

static int textlcd_close(struct inode *inode, struct file *file)
{
	struct textlcd_file *f = to_textlcd_file(file);

	mutex_lock(&f->lcd->lock);
	f->lcd->openers--;

	/* A stopped display has no private screens, so this queues no late work. */
	if (textlcd_private_in_use(&f->parser.own)) {
		textlcd_private_end(&f->parser.own);
		textlcd_changed(f->lcd);
	}
	mutex_unlock(&f->lcd->lock);

	textlcd_put(f->lcd);
	textlcd_parser_free(&f->parser);
	kfree(f);

	return single_release(inode, file);
}

const struct file_operations textlcd_fops = {
	.owner		= THIS_MODULE,
	.open		= textlcd_open,
	.release	= textlcd_close,
	.read_iter	= textlcd_read_iter,
	.write_iter	= textlcd_write_iter,
	.fsync		= textlcd_fsync,
	.llseek		= textlcd_llseek,
};
