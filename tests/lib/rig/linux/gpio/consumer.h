/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_LINUX_GPIO_CONSUMER_H
#define RIG_LINUX_GPIO_CONSUMER_H

struct gpio_desc;

int gpiod_cansleep(const struct gpio_desc *line);
int gpiod_get_raw_value(const struct gpio_desc *line);
int gpiod_direction_input(struct gpio_desc *line);
int gpiod_direction_output(struct gpio_desc *line, int value);
int gpiod_get_array_value_cansleep(unsigned int count, struct gpio_desc **lines,
				   void *info, unsigned long *values);
void gpiod_set_value(struct gpio_desc *line, int value);
int gpiod_set_array_value(unsigned int count, struct gpio_desc **lines,
			  void *info, const unsigned long *values);
int gpiod_set_array_value_cansleep(unsigned int count, struct gpio_desc **lines,
				   void *info, const unsigned long *values);

#endif
