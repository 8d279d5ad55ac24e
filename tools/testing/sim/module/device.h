/* SPDX-License-Identifier: GPL-2.0 */
/* What the module's files offer each other. Each calls only those below it. */
#ifndef LCDSIM_DEVICE_H
#define LCDSIM_DEVICE_H

#include <linux/ktime.h>
#include <linux/platform_device.h>
#include <linux/spinlock.h>

#include "../lcdsim.h"

#define LCDSIM_LINE_MAX	192

/**
 * struct lcdsim - a simulated panel as a device
 * @dev: its platform device
 * @lock: guards all below; GPIO lines may be set from any context
 * @irq_flags: saved by the holder of @lock
 * @panel: what is simulated
 * @board: in use if its panel is set
 * @pwm: what the PWM chip puts out
 * @pwm_fails: it refuses every setting
 * @requested: the GPIO lines that a driver holds
 * @failing_request: counts down to the line request that fails
 * @request_errno: how it fails
 * @cut_in_suspend: the power goes while the system sleeps
 * @recording: changes of the glass go into @frames
 * @recorded_changes: the panel's count of changes at the last frame
 * @n_frames: frames so far; one too many means that some were lost
 * @frames: the history
 */
struct lcdsim {
	struct device *dev;
	raw_spinlock_t lock; /* see above */
	unsigned long irq_flags;
	struct sim_panel panel;
	struct sim_board board;
	struct lcdsim_pwm pwm[LCDSIM_PWMS];
	bool pwm_fails;
	u32 requested;
	u32 failing_request;
	u32 request_errno;
	bool cut_in_suspend;
	bool recording;
	u32 recorded_changes;
	u32 n_frames;
	struct lcdsim_frame *frames;
};

/* plug.c */
extern const struct file_operations lcdsim_plug_fops;
void lcdsim_unplug(void);

/* gpio.c and i2c.c */
extern struct platform_driver lcdsim_gpio_driver, lcdsim_i2c_driver;

/* pwm.c */
int lcdsim_add_pwm(struct lcdsim *sim);

/* nodes.c */
void lcdsim_add_node_files(struct dentry *dir);
int lcdsim_add_children(struct device *dev);

/* device.c */
extern struct dentry *lcdsim_root;
u32 lcdsim_read_name(struct device *dev, const char *property,
		     const char *const *names, size_t count);
struct lcdsim *lcdsim_create(struct device *dev, bool has_rw);
int lcdsim_suspend(struct device *dev);
int lcdsim_resume(struct device *dev);
void lcdsim_shutdown(struct platform_device *pdev);

/* control.c */
extern const struct file_operations lcdsim_control_fops;
int lcdsim_get_line(char *line, const char __user *buf, size_t count);

/* report.c */
void lcdsim_add_reports(struct lcdsim *sim, struct dentry *dir);

/* state.c */
u64 lcdsim_enter(struct lcdsim *sim);
void lcdsim_leave(struct lcdsim *sim);
void lcdsim_record(struct lcdsim *sim);
void lcdsim_set_power(struct lcdsim *sim, u64 now, bool on);

#endif
