/* SPDX-License-Identifier: GPL-2.0 */
/*
 * One display, as the files of the core share it.
 */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/atomic.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/wait.h>
#include <linux/workqueue.h>

#include "../panel/painter.h"
#include "../panel/render.h"
#include "../text/screen.h"
#include "light.h"

#define TEXTLCD_MAX_NAME	sizeof("lcd-2147483648")

/**
 * enum textlcd_worker_state - what the worker does with a change of the screen
 * @TEXTLCD_PAINTING: it paints it at once
 * @TEXTLCD_UNREACHABLE: the last transfer failed, so it waits for the next try.
 *	Entered and left under both locks.
 * @TEXTLCD_HANDS_OFF: debugfs drives the panel, so there are no repairs; the next
 *	change ends that
 */
enum textlcd_worker_state {
	TEXTLCD_PAINTING,
	TEXTLCD_UNREACHABLE,
	TEXTLCD_HANDS_OFF,
};

/**
 * struct textlcd_display - a display
 * @ref: held by the bound device and by each open file
 * @dev: the bound device; it must not be used after unbind
 * @bus: the way to the panel; it belongs to @dev, as the dimmers do
 * @config: the panel
 * @misc: /dev/lcd, and the directory in sysfs
 * @id: the number in @name
 * @name: of @misc
 * @reboot: shows the farewell
 * @light: the backlight
 * @paint_work: makes the panel match the screen in front
 * @refresh_work: sets @refresh_due
 * @retry_work: tries an unreachable panel again
 * @screen_work: runs the screens' timers
 * @painted: woken when @tried changes
 * @bus_lock: held across bus traffic, and taken before @lock
 * @painter: under @bus_lock
 * @contrast_pwm: NULL unless a PWM sets the contrast; under @bus_lock
 * @frame: what is being painted; changed under both locks
 * @raw_byte: the last one read through debugfs; under @bus_lock
 * @told_unreadable: the log says that reads fail; under @bus_lock
 * @lock: guards all below, and the open files' parsers. Writers take it, so it
 *	is never held across bus traffic or an access to user memory.
 * @screen: the shared screen, which leads to the private ones
 * @wanted: counts the changes to the screens
 * @tried: @wanted as of the last pass, whether that succeeded or not
 * @state: the worker's
 * @contrast: up to %TEXTLCD_MAX_CONTRAST
 * @refresh_ms: time between repairs, or 0
 * @screen_due: the time that @screen_work is armed for, or %TEXTLCD_NEVER
 * @retry_ms: the pause after the last try that failed
 * @failed_at: when the last try failed
 * @openers: how many files are open
 * @farewell: the user's, or NULL
 * @farewell_len: its length
 * @exclusive: only one file may be open
 * @repair_due: the next pass includes a whole repair
 * @refresh_due: the next pass starts a repair in stages
 * @user_waits: a user has changed @screen since the last pass began
 * @stopped: by unbind or shutdown. Nothing changes and no work is queued after.
 */
struct textlcd_display {
	struct kref ref;
	struct device *dev;
	struct textlcd_bus *bus;
	struct textlcd_config config;
	struct miscdevice misc;
	int id;
	char name[TEXTLCD_MAX_NAME];
	struct notifier_block reboot;
	struct textlcd_light light;

	struct work_struct paint_work;
	struct delayed_work refresh_work;
	struct delayed_work retry_work;
	struct delayed_work screen_work;
	wait_queue_head_t painted;

	struct mutex bus_lock;	/* the panel */
	struct textlcd_painter painter;
	struct textlcd_dimmer *contrast_pwm;
	struct textlcd_frame frame;
	u8 raw_byte;
	bool told_unreadable;

	struct mutex lock;	/* the wanted state */
	struct textlcd_screen screen;
	u64 wanted;
	atomic64_t tried;
	enum textlcd_worker_state state;
	unsigned int contrast;
	unsigned int refresh_ms;
	ktime_t screen_due;
	unsigned int retry_ms;
	ktime_t failed_at;
	unsigned int openers;
	u8 *farewell;
	size_t farewell_len;
	bool exclusive;
	bool repair_due;
	bool refresh_due;
	bool user_waits;
	bool stopped;
};

/* Take lcd->lock, or return -ENODEV if the display has stopped. */
static inline int __must_check textlcd_lock(struct textlcd_display *lcd)
{
	mutex_lock(&lcd->lock);
	if (!lcd->stopped)
		return 0;

	mutex_unlock(&lcd->lock);
	return -ENODEV;
}

static inline void textlcd_unlock(struct textlcd_display *lcd)
{
	mutex_unlock(&lcd->lock);
}

/* core.c */
int textlcd_core_init(void);
void textlcd_core_exit(void);

/* display.c */
struct textlcd_display *
textlcd_create(struct device *dev, const struct textlcd_config *config,
	       struct textlcd_bus *bus, struct textlcd_dimmer *light,
	       struct textlcd_dimmer *contrast);
void textlcd_put(struct textlcd_display *lcd);

/* worker.c */
int textlcd_workqueue_create(void);
void textlcd_workqueue_destroy(void);
void textlcd_worker_init(struct textlcd_display *lcd);
void textlcd_repaint(struct textlcd_display *lcd);
void textlcd_changed(struct textlcd_display *lcd);
void textlcd_apply_led(struct textlcd_display *lcd);
void textlcd_lost_panel(struct textlcd_display *lcd);
void textlcd_set_refresh(struct textlcd_display *lcd, unsigned int ms);
int textlcd_wait_painted(struct textlcd_display *lcd);
void textlcd_stop_and_unlock(struct textlcd_display *lcd);

/* chardev.c */
extern const struct file_operations textlcd_fops;

/* sysfs.c */
extern const struct attribute_group *textlcd_groups[];

/* pwm.c */
int devm_textlcd_get_pwm(struct device *dev, const char *name, u8 max,
			 struct textlcd_dimmer **dimmer);

/* keys.c */
int devm_textlcd_keys_add(struct textlcd_display *lcd);

/* debugfs.c */
int devm_textlcd_debugfs_add(struct textlcd_display *lcd, struct dentry *parent);

#endif
