// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the facts that lcdctl status shows about this machine: its name, address, temperature and
 * load. It sends nothing on the network, so it never waits for one.
 */

#include <arpa/inet.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common/host.h"

/* How likely it is that another machine reaches this one at an address. */
enum rank { USELESS, LINK_LOCAL, IPV6, IPV4, ROUTED_IPV4 };

struct string host_name(void)
{
	struct string name = { };

	gethostname(name.text, sizeof(name.text) - 1);
	name.text[strcspn(name.text, ".")] = '\0';
	return name;
}

/* The kernel lists default routes by their metric, the best first. */
static struct string default_interface(void)
{
	struct string route = find_line("/proc/net", "route",
					"*\t00000000\t*\t*\t*\t*\t*\t00000000\t*");

	route.text[strcspn(route.text, "\t")] = '\0';
	return route;
}

static enum rank rank_of(const struct ifaddrs *entry, const char *routed, struct string *text)
{
	const struct sockaddr_in6 *ipv6 = (void *)entry->ifa_addr;
	const struct sockaddr_in *ipv4 = (void *)entry->ifa_addr;
	bool is_routed = !strcmp(entry->ifa_name, routed);

	if (!ipv4 || (entry->ifa_flags & (IFF_RUNNING | IFF_LOOPBACK)) != IFF_RUNNING)
		return USELESS;
	if (ipv4->sin_family == AF_INET) {
		inet_ntop(AF_INET, &ipv4->sin_addr, text->text, sizeof(text->text));
		if (starts_with(text->text, "169.254."))
			return LINK_LOCAL;
		return is_routed ? ROUTED_IPV4 : IPV4;
	}
	if (ipv6->sin6_family != AF_INET6 || IN6_IS_ADDR_LINKLOCAL(&ipv6->sin6_addr))
		return USELESS;
	inet_ntop(AF_INET6, &ipv6->sin6_addr, text->text, sizeof(text->text));
	return IPV6;
}

struct string host_address(void)
{
	struct string routed = default_interface(), best = { }, text;
	enum rank rank, best_rank = USELESS;
	struct ifaddrs *list, *entry;

	if (getifaddrs(&list))
		return best;
	for (entry = list; entry; entry = entry->ifa_next) {
		rank = rank_of(entry, routed.text, &text);
		if (rank > best_rank) {
			best_rank = rank;
			best = text;
		}
	}
	freeifaddrs(list);
	return best;
}

struct string host_temperature(void)
{
	struct string milli = read_text("/sys/class/thermal", "thermal_zone0/temp");

	return *milli.text ? format("%.0f°C", atof(milli.text) / 1000) : milli;
}

struct string host_load(void)
{
	double load;

	return getloadavg(&load, 1) == 1 ? format("load %.2f", load) : (struct string) { };
}
