// A marked test is left out in the real app, and only a marked test may use `host`. Give a mark as a test's options.

export const TAGS = [
	{ name: 'fault-hooks', description: "need the host's hooks to fail, hold or count disk access, or to set a trap" },
	{ name: 'host-only', description: 'test the host, the build or the program, or imitate macOS' },
];

export const FAULT_HOOKS = { tags: ['fault-hooks'] };
export const HOST_ONLY = { tags: ['host-only'] };

/** Makes any use of `host` throw unless it is allowed, and notes that use. This runs in the page. */
export function guardHost(isAllowed) {
	const isGuarded = 'mayUseHost' in helper;
	helper.mayUseHost = isAllowed;
	if (isGuarded) return;
	const { host } = window;
	Object.defineProperty(window, 'host', {
		get() {
			if (!helper.mayUseHost) throw new Error('The real app has no `host`. Use `helper`, or mark the test.');
			helper.hasUsedHost = true;
			return host;
		},
	});
}
