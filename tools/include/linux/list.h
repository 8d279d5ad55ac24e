/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_LIST_H
#define TOOLS_LINUX_LIST_H

#include <linux/kernel.h>

struct list_head {
	struct list_head *next, *prev;
};

static inline void INIT_LIST_HEAD(struct list_head *node)
{
	node->next = node;
	node->prev = node;
}

static inline bool list_empty(const struct list_head *head)
{
	return head->next == head;
}

static inline void list_del_init(struct list_head *node)
{
	node->prev->next = node->next;
	node->next->prev = node->prev;
	INIT_LIST_HEAD(node);
}

static inline void list_move_tail(struct list_head *node, struct list_head *head)
{
	list_del_init(node);
	node->prev = head->prev;
	node->next = head;
	head->prev->next = node;
	head->prev = node;
}

#define list_last_entry(head, type, member) container_of((head)->prev, type, member)

#define list_for_each_entry(pos, head, member)				\
	for (struct list_head *node = (head)->next;			\
	     node != (head) && (pos = container_of(node, typeof(*(pos)), member)); \
	     node = node->next)

#endif
