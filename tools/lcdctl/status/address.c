// SPDX-License-Identifier: GPL-2.0
/* Asking the kernel for this machine's best address. No packet is sent. */
#include <arpa/inet.h>
#include <err.h>
#include <linux/rtnetlink.h>
#include <net/if.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lcdctl.h"
#include "status.h"

#define NO_ROUTE	UINT32_MAX

/**
 * struct search - what has been seen so far
 * @fd: the netlink socket
 * @routes: the default routes
 * @route_count: how many there are
 * @flaws: those of the best address
 * @text: that address, or empty
 */
struct search {
	int fd;
	struct route {
		uint32_t family, interface, metric;
	} routes[32];
	unsigned int route_count;
	uint64_t flaws;
	char *text;
};

static int netlink_open(int flags, uint32_t groups)
{
	struct sockaddr_nl self = { .nl_family = AF_NETLINK, .nl_groups = groups };
	int fd = socket(AF_NETLINK, SOCK_RAW | flags, NETLINK_ROUTE);

	if (fd < 0 || bind(fd, (struct sockaddr *)&self, sizeof(self)))
		err(EXIT_FAILURE, "netlink");

	return fd;
}

/* Give @take each message of the kernel's list of @type. */
static void netlink_dump(struct search *s, uint16_t type,
			 void (*take)(struct search *s, struct nlmsghdr *m))
{
	struct {
		struct nlmsghdr header;
		struct rtmsg any_family;
	} request = {
		.header.nlmsg_len = sizeof(request),
		.header.nlmsg_type = type,
		.header.nlmsg_flags = NLM_F_REQUEST | NLM_F_DUMP,
	};
	struct nlmsghdr reply[8192 / sizeof(struct nlmsghdr)], *m;
	ssize_t len;

	if (send(s->fd, &request, sizeof(request), 0) < 0)
		err(EXIT_FAILURE, "netlink");

	while ((len = recv(s->fd, reply, sizeof(reply), 0)) > 0) {
		for (m = reply; NLMSG_OK(m, (size_t)len); m = NLMSG_NEXT(m, len)) {
			if (m->nlmsg_type == NLMSG_DONE || m->nlmsg_type == NLMSG_ERROR)
				return;
			take(s, m);
		}
	}
	err(EXIT_FAILURE, "netlink");
}

/* The attribute @type of a message whose fixed part has @fixed bytes. */
static const void *attribute(struct nlmsghdr *m, size_t fixed, uint16_t type)
{
	struct rtattr *a = (struct rtattr *)((char *)m + NLMSG_SPACE(fixed));
	int len = NLMSG_PAYLOAD(m, fixed);

	for (; RTA_OK(a, len); a = RTA_NEXT(a, len))
		if (a->rta_type == type)
			return RTA_DATA(a);

	return NULL;
}

static void take_route(struct search *s, struct nlmsghdr *m)
{
	const struct rtmsg *r = NLMSG_DATA(m);
	const uint32_t *interface = attribute(m, sizeof(*r), RTA_OIF);
	const uint32_t *metric = attribute(m, sizeof(*r), RTA_PRIORITY);

	if (!r->rtm_dst_len && r->rtm_table == RT_TABLE_MAIN && interface &&
	    s->route_count < ARRAY_SIZE(s->routes))
		s->routes[s->route_count++] = (struct route){
			r->rtm_family, *interface, metric ? *metric : 0
		};
}

static uint32_t default_metric(const struct search *s, const struct ifaddrmsg *a)
{
	uint32_t metric = NO_ROUTE;

	for (const struct route *r = s->routes; r < s->routes + s->route_count; r++)
		if (r->family == a->ifa_family && r->interface == a->ifa_index &&
		    r->metric < metric)
			metric = r->metric;

	return metric;
}

/* An interface keeps a static address when its cable is pulled. */
static bool is_connected(const struct search *s, int interface)
{
	struct ifreq request = { .ifr_ifindex = interface };

	return !ioctl(s->fd, SIOCGIFNAME, &request) &&
	       !ioctl(s->fd, SIOCGIFFLAGS, &request) &&
	       (request.ifr_flags & (IFF_RUNNING | IFF_LOOPBACK)) == IFF_RUNNING;
}

/* What speaks against an address, as a number with the worst in the top bit. */
static uint64_t weigh(const struct search *s, const struct ifaddrmsg *a,
		      const uint8_t *bytes)
{
	uint32_t metric = default_metric(s, a);
	bool ipv6 = a->ifa_family == AF_INET6;
	const bool flaws[] = {
		a->ifa_scope >= RT_SCOPE_LINK ||
			(!ipv6 && bytes[0] == 169 && bytes[1] == 254),
		metric == NO_ROUTE,
		ipv6,
		a->ifa_flags & (IFA_F_TEMPORARY | IFA_F_DEPRECATED),
	};
	uint64_t weight = 0;

	for (size_t i = 0; i < ARRAY_SIZE(flaws); i++)
		weight = weight << 1 | flaws[i];

	return weight << 32 | metric;
}

static void take_address(struct search *s, struct nlmsghdr *m)
{
	const struct ifaddrmsg *a = NLMSG_DATA(m);
	/* Where both are given, the second is the far end of a tunnel. */
	const void *bytes = attribute(m, sizeof(*a), IFA_LOCAL) ?:
			    attribute(m, sizeof(*a), IFA_ADDRESS);
	uint64_t flaws;

	if (!bytes || (a->ifa_family != AF_INET && a->ifa_family != AF_INET6) ||
	    a->ifa_flags & IFA_F_TENTATIVE || !is_connected(s, a->ifa_index))
		return;

	flaws = weigh(s, a, bytes);
	if (flaws < s->flaws) {
		s->flaws = flaws;
		inet_ntop(a->ifa_family, bytes, s->text, INET6_ADDRSTRLEN);
	}
}

bool address_find(char text[INET6_ADDRSTRLEN])
{
	struct search s = {
		.fd = netlink_open(0, 0),
		.flaws = UINT64_MAX,
		.text = text,
	};

	*text = '\0';
	netlink_dump(&s, RTM_GETROUTE, take_route);
	netlink_dump(&s, RTM_GETADDR, take_address);
	close(s.fd);

	return *text;
}

/* A socket that has something to read when the address may have changed. */
int address_watch(void)
{
	return netlink_open(SOCK_NONBLOCK,
			    RTMGRP_LINK | RTMGRP_IPV4_IFADDR | RTMGRP_IPV4_ROUTE |
			    RTMGRP_IPV6_IFADDR | RTMGRP_IPV6_ROUTE);
}
