const name = new URLSearchParams(location.search).get('platform');
const isTablet = name === 'tablet';
const isMobile = isTablet || name === 'mobile' || localStorage.getItem('EmulateMobile') !== null;
const isMacOS = name === 'mac' || (name === null && navigator.platform.startsWith('Mac'));

// CodeMirror reads this as it loads, to decide what Mod means.
if (name !== null) Object.defineProperty(navigator, 'platform', { value: isMacOS ? 'MacIntel' : 'Linux x86_64' });

export const Platform = {
	isDesktop: !isMobile,
	isDesktopApp: !isMobile,
	isMobile,
	isMobileApp: isMobile,
	isAndroidApp: isMobile,
	isIosApp: false,
	isPhone: isMobile && !isTablet,
	isTablet,
	isMacOS,
	isWin: false,
	isLinux: !isMacOS && !isMobile,
	isSafari: false,
	resourcePathPrefix: 'app://local/',
};

const classes = isMobile
	? ['is-mobile', 'is-android', ...(isTablet ? ['is-tablet'] : ['is-phone', 'is-floating-nav'])]
	: [isMacOS ? 'mod-macos' : 'mod-linux'];
document.body.classList.add(...classes);
