// SPDX-License-Identifier: GPL-2.0
/*
 * A module for test guests only. It offers what the tests need and the kernel lacks, in debugfs
 * under lcdtest/: a way to apply a device-tree overlay from user space, CPU times in microseconds,
 * and a panic with a given reason.
 */

#include <linux/debugfs.h>
#include <linux/kernel_stat.h>
#include <linux/math64.h>
#include <linux/module.h>
#include <linux/of.h>
#include <linux/panic_notifier.h>
#include <linux/sched/signal.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/tick.h>

static struct dentry *folder;

/* An overlay stays applied for as long as the file that it was written to is open. */
static ssize_t overlay_write(struct file *file, const char __user *data, size_t len, loff_t *pos)
{
	void *blob;
	int id = 0, err;

	if (file->private_data)
		return -EBUSY;
	blob = memdup_user(data, len);
	if (IS_ERR(blob))
		return PTR_ERR(blob);
#ifdef HAVE_OVERLAY_BASE
	err = of_overlay_fdt_apply(blob, len, &id, NULL);
#else
	err = of_overlay_fdt_apply(blob, len, &id);
#endif
	kfree(blob);
	file->private_data = (void *)(long)id;
	return err ?: len;
}

static int overlay_release(struct inode *inode, struct file *file)
{
	int id = (long)file->private_data;

	WARN_ON(of_overlay_remove(&id));
	return 0;
}

static const struct file_operations overlay_fops = {
	.owner = THIS_MODULE,
	.write = overlay_write,
	.release = overlay_release,
};

/* Microseconds that CPU 0 has not been idle. /proc/stat counts only in ticks. */
static int get_busy_us(void *unused, u64 *busy)
{
	u64 now, idle = get_cpu_idle_time_us(0, &now);

	*busy = now - idle;
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(busy_fops, get_busy_us, NULL, "%llu\n");

/*
 * Microseconds that all living tasks have run. Unlike busy_us, this misses interrupts on an idle
 * CPU. But it is also right on Linux 7.3, which counts short bursts of work as idle time.
 */
static int get_run_us(void *unused, u64 *run)
{
	struct task_struct *process, *thread;
	u64 ns = 0;

	rcu_read_lock();
	for_each_process_thread(process, thread)
		ns += thread->se.sum_exec_runtime;
	rcu_read_unlock();
	*run = div_u64(ns, NSEC_PER_USEC);
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(run_fops, get_run_us, NULL, "%llu\n");

static pid_t watched;

/* Microseconds that the task whose ID was last written has run. */
static int get_task_us(void *unused, u64 *run)
{
	struct task_struct *task;

	rcu_read_lock();
	task = pid_task(find_vpid(watched), PIDTYPE_PID);
	*run = task ? div_u64(task->se.sum_exec_runtime, NSEC_PER_USEC) : 0;
	rcu_read_unlock();
	return task ? 0 : -ESRCH;
}

static int watch_task(void *unused, u64 pid)
{
	watched = pid;
	return 0;
}
DEFINE_DEBUGFS_ATTRIBUTE(task_fops, get_task_us, watch_task, "%llu\n");

/*
 * A real panic silences most of the debug kernel's checks. So the file "rehearsal" only calls the
 * notifiers, in the same atomic context, and the kernel lives on.
 */
static ssize_t panic_write(struct file *file, const char __user *data, size_t len, loff_t *pos)
{
	char *reason = memdup_user_nul(data, len);

	if (IS_ERR(reason))
		return PTR_ERR(reason);
	if (!file->private_data)
		panic("%s", reason);
	local_irq_disable();
	atomic_notifier_call_chain(file->private_data, 0, reason);
	local_irq_enable();
	kfree(reason);
	return len;
}

static const struct file_operations panic_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = panic_write,
};

static int __init lcdtest_init(void)
{
	folder = debugfs_create_dir("lcdtest", NULL);
	debugfs_create_file("overlay", 0200, folder, NULL, &overlay_fops);
	debugfs_create_file_unsafe("busy_us", 0444, folder, NULL, &busy_fops);
	debugfs_create_file_unsafe("run_us", 0444, folder, NULL, &run_fops);
	debugfs_create_file_unsafe("task_us", 0644, folder, NULL, &task_fops);
	debugfs_create_file("panic", 0200, folder, NULL, &panic_fops);
	debugfs_create_file("rehearsal", 0200, folder, &panic_notifier_list, &panic_fops);
	return 0;
}
module_init(lcdtest_init);

static void __exit lcdtest_exit(void)
{
	debugfs_remove(folder);
}
module_exit(lcdtest_exit);

MODULE_DESCRIPTION("Helpers for lcdterm's end-to-end tests");
MODULE_LICENSE("GPL");
