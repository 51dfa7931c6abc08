/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The kernel's basic services, for the files of the driver that lcdctl simulate runs unchanged.
 * They get files.h in place of the kernel's headers. Only what they use is here. All of it runs in
 * one thread, so no lock is needed, and a display lasts as long as the process.
 */
#ifndef LCDCTL_KERNEL_BASE_H
#define LCDCTL_KERNEL_BASE_H

#include <errno.h>
#include <linux/compiler.h>
#include <linux/kernel.h>
#include <linux/time64.h>
#include <stdio.h>
#include <string.h>
#include <sys/types.h>

#include "common/loop.h"

#define __user
#define IS_ENABLED(...)		1
#define READ_ONCE(value)	(value)
#define WRITE_ONCE(to, value)	((to) = (value))
#define container_of(pointer, type, member) \
	((typeof(type) *)((void *)(pointer) - offsetof(type, member)))

#define U64_MAX		UINT64_MAX
#define SZ_4K		4096
#define BIT_MASK	BIT

#define ERESTARTSYS	512
#define ERR_PTR(error)	((void *)(long)(error))
#define PTR_ERR(error)	((long)(error))
#define IS_ERR(pointer)	((unsigned long)(pointer) > -4096UL)

/* For a call that has no effect here. It evaluates its arguments. */
static inline void ignore(int unused, ...)
{
}

/* The system never halts. */
enum { SYSTEM_RUNNING, SYSTEM_HALT, SYSTEM_POWER_OFF };

#define system_state	((int)SYSTEM_RUNNING)

#define GFP_KERNEL		0
#define GFP_KERNEL_ACCOUNT	0
#define kzalloc(size, ...)	calloc(1, (size) ?: 1)
#define kmalloc			kzalloc
#define kfree			free

struct mutex { };

#define DEFINE_MUTEX(name)		struct mutex name
#define mutex_lock(lock)		ignore(0, lock)
#define mutex_lock_interruptible(lock)	(mutex_lock(lock), 0)
#define mutex_unlock			mutex_lock
#define mutex_init			mutex_lock
#define mutex_destroy			mutex_lock
#define lockdep_assert_held		mutex_lock

struct kref { };

#define kref_init(kref)	ignore(0, kref)
#define kref_get	kref_init
#define kref_put(...)	ignore(0, __VA_ARGS__)

#define atomic_t			int
#define atomic_xchg(counter, value)	__atomic_exchange_n(counter, value, __ATOMIC_RELAXED)

/* Only lights are listed, and their order does not matter. */
struct list_head {
	struct list_head *next;
};

static inline void list_add_tail(struct list_head *entry, struct list_head *head)
{
	entry->next = head->next;
	head->next = entry;
}

#define INIT_LIST_HEAD(head)	((head)->next = NULL)
#define list_empty(head)	(!(head)->next)
#define list_for_each_entry(entry, head, member)					\
	for (struct list_head *at = (head)->next;					\
	     at && (entry = container_of(at, typeof(entry[0]), member)); at = at->next)

int kstrtou32(const char *text, unsigned int base, u32 *value);
int kstrtou8(const char *text, unsigned int base, u8 *value);
bool sysfs_streq(const char *text, const char *word);
int match_string(const char * const *words, size_t count, const char *text);
int __sysfs_match_string(const char * const *words, size_t count, const char *text);
u32 jhash_1word(u32 word, u32 sum);

/* A jiffy is a millisecond. */
#define ktime_t				s64
#define ktime_get()			((s64)ktime_get_ns())
#define ktime_sub(later, earlier)	((later) - (earlier))
#define ktime_add_ms(time, ms)		((time) + (s64)(ms) * NSEC_PER_MSEC)
#define ktime_ms_delta(later, earlier)	(ktime_sub(later, earlier) / NSEC_PER_MSEC)
#define msecs_to_jiffies(ms)		(ms)
#define hrtimer_resolution		1

u64 ktime_get_ns(void);

/* A task is its process ID, and @current is the one whose call is being served. */
struct pid;
extern pid_t current;

#define get_task_pid(task, ...)	((struct pid *)(long)(task))
#define pid_vnr(pid)		((pid_t)(long)(pid))
#define put_pid(pid)		ignore(0, pid)
#define signal_pending(...)	false
#define single_task_running()	true
#define cond_resched()		ignore(0)

struct workqueue_struct;

struct work_struct {
	void (*function)(struct work_struct *work);
	struct work_struct *next;
	double due;
	struct watch watch;
};

struct delayed_work {
	struct work_struct work;
};

void INIT_WORK(struct work_struct *work, void (*function)(struct work_struct *work));
void queue_work(struct workqueue_struct *queue, struct work_struct *work);
void cancel_work_sync(struct work_struct *work);
void queue_delayed_work(struct workqueue_struct *queue, struct delayed_work *work,
			unsigned long delay);
void mod_delayed_work(struct workqueue_struct *queue, struct delayed_work *work,
		      unsigned long delay);
void work_run_next(void);

#define INIT_DELAYED_WORK(delayed, function)	INIT_WORK(&(delayed)->work, function)
#define cancel_delayed_work_sync(delayed)	cancel_work_sync(&(delayed)->work)

/* A task that waits does the queued work itself, so nobody has to wake it. */
#define wait_queue_head_t		int
#define DECLARE_WAIT_QUEUE_HEAD(name)	wait_queue_head_t name
#define init_waitqueue_head(queue)	ignore(0, queue)
#define wake_up_all			init_waitqueue_head
#define wait_event_interruptible(queue, condition) ({	\
	ignore(queue);					\
	while (!(condition))				\
		work_run_next();			\
	0;						\
})

#endif
