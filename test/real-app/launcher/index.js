export { default as ObsidianLauncher } from 'obsidian-launcher';
