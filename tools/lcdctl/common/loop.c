// SPDX-License-Identifier: GPL-2.0
/*
 * The event loop. A process has one, and whatever waits does so here. An open display keeps a
 * watch of its own in the loop, so it is reconnected after an unbind whatever the command is
 * waiting for.
 *
 * Each round waits once, and then calls the handler of every watch that is due, in the order in
 * which the watches were added. A busy file therefore cannot starve another. A handler may add,
 * change or cancel any watch, and may itself wait. A watch that is cancelled is not called any
 * more, even if it was due in the same round. With nothing due, the process does not wake.
 */

#include <errno.h>
#include <sys/signalfd.h>
#include <time.h>
#include <unistd.h>

#include "common/common.h"
#include "common/loop.h"

static struct watch *watches;
static bool quitting;

static struct {
	struct watch watch;
	void (*handler)(void *context, int number);
	pid_t sender;
} signals;

/* The time on the monotonic clock, to which all deadlines refer. */
double seconds_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);
	return now.tv_sec + now.tv_nsec / 1e9;
}

/* Returns the pointer that leads to @watch, or the NULL at the end of the list. */
static struct watch **link_to(const struct watch *watch)
{
	struct watch **link = &watches;

	while (*link && *link != watch)
		link = &(*link)->next;
	return link;
}

/* Add @watch to the list unless it is there, and forget that it was due for an earlier reason. */
static void enlist(struct watch *watch)
{
	struct watch **link = link_to(watch);

	watch->due = false;
	if (*link)
		return;
	watch->next = NULL;
	watch->file.fd = -1;
	watch->deadline = NEVER;
	*link = watch;
}

/* Call the handler in each round in which @fd has one of poll()'s @events, or has hung up. */
void loop_watch_file(struct watch *watch, int fd, short events)
{
	enlist(watch);
	watch->file = (struct pollfd) { fd, events };
}

/* Call the handler once, when seconds_now() reaches @deadline. This replaces an earlier one. */
void loop_watch_time(struct watch *watch, double deadline)
{
	enlist(watch);
	watch->deadline = deadline;
}

/* Stop watching both the file and the time. It does no harm if the watch is not in use. */
void loop_cancel(struct watch *watch)
{
	struct watch **link = link_to(watch);

	if (*link)
		*link = watch->next;
}

static void deliver_signals(void *context)
{
	struct signalfd_siginfo info;

	while (read(signals.watch.file.fd, &info, sizeof(info)) > 0) {
		signals.sender = info.ssi_pid;
		signals.handler(context, info.ssi_signo);
	}
}

/* The process that has sent the signal that is being handled. */
pid_t loop_signal_sender(void)
{
	return signals.sender;
}

/*
 * Pass the signals in @numbers, which ends with 0, to @handler. It runs in the loop, and so may
 * call any function. A signal that lcdctl's caller ignores, as nohup does, stays ignored. A
 * command calls this once. Returns the previous signal mask, which a child process should get.
 */
sigset_t loop_catch_signals(const int *numbers, void (*handler)(void *context, int number),
			    void *context)
{
	struct sigaction action;
	sigset_t set, before;
	int fd;

	sigemptyset(&set);
	for (; *numbers; numbers++)
		if (!sigaction(*numbers, NULL, &action) && action.sa_handler != SIG_IGN)
			sigaddset(&set, *numbers);
	fd = signalfd(-1, &set, SFD_CLOEXEC | SFD_NONBLOCK);
	if (fd < 0)
		err(EXIT_FAILURE, "signalfd");
	if (sigprocmask(SIG_BLOCK, &set, &before))
		err(EXIT_FAILURE, "sigprocmask");

	signals.handler = handler;
	signals.watch.handler = deliver_signals;
	signals.watch.context = context;
	loop_watch_file(&signals.watch, fd, POLLIN);
	return before;
}

static void poll_until(struct pollfd *files, unsigned int count, double deadline)
{
	struct timespec timeout = { };
	double left = deadline - seconds_now();

	if (deadline != NEVER && left > 0)
		timeout = (struct timespec) { left, (left - (time_t)left) * 1e9 };
	if (ppoll(files, count, deadline == NEVER ? NULL : &timeout, NULL) < 0 && errno != EINTR)
		err(EXIT_FAILURE, "poll");
}

/* Wait until a watch is due, and mark each one that is. */
static void wait_for_watches(void)
{
	double earliest = NEVER, now;
	unsigned int count = 0, i;
	struct pollfd *files;
	struct watch *watch;

	for (watch = watches; watch; watch = watch->next) {
		earliest = min(earliest, watch->deadline);
		count++;
	}
	files = calloc(count, sizeof(*files));
	if (!files)
		err(EXIT_FAILURE, "poll");
	for (watch = watches, i = 0; watch; watch = watch->next, i++)
		files[i] = watch->file;

	poll_until(files, count, earliest);

	now = seconds_now();
	for (watch = watches, i = 0; watch; watch = watch->next, i++)
		watch->due = files[i].revents || watch->deadline <= now;
	free(files);
}

static void run_round(void)
{
	struct watch *watch;

	wait_for_watches();
	for (watch = watches; watch;) {
		if (!watch->due) {
			watch = watch->next;
			continue;
		}
		watch->due = false;
		if (watch->deadline <= seconds_now())
			watch->deadline = NEVER;
		watch->handler(watch->context);
		/* The handler may have changed the list in any way. */
		watch = watches;
	}
}

/* Serve the watches until a handler calls loop_quit(). */
void loop_run(void)
{
	while (!quitting)
		run_round();
	quitting = false;
}

/* Make loop_run() return, without calling the other handlers that are due in this round. */
void loop_quit(void)
{
	struct watch *watch;

	quitting = true;
	for (watch = watches; watch; watch = watch->next)
		watch->due = false;
}

static void set_flag(void *flag)
{
	*(bool *)flag = true;
}

static void wait_for_one(int fd, double deadline)
{
	bool happened = false;
	struct watch watch = { set_flag, &happened };

	loop_watch_file(&watch, fd, POLLIN);
	loop_watch_time(&watch, deadline);
	while (!happened)
		run_round();
	loop_cancel(&watch);
}

void loop_sleep(double seconds)
{
	wait_for_one(-1, seconds_now() + seconds);
}

/* Wait until a read from @fd will not block. */
void loop_await_input(int fd)
{
	wait_for_one(fd, NEVER);
}
