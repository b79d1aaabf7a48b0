import { Menu } from 'obsidian';

export interface MenuEntry {
	name: string;
	icon?: string;
	/** An entry without this is the label of its section. */
	run?(this: void): unknown;
	isChecked?: boolean;
	isDisabled?: boolean;
	isWarning?: boolean;
	/** This names a section of one of Obsidian's own menus. */
	section?: string;
}

/** An entry that does not apply is false or undefined. */
export type Section = readonly (MenuEntry | false | undefined)[];

/** Builds a menu with a line between its sections. A section with nothing to choose is left out. */
export function menuOf(...sections: Section[]): Menu {
	const menu = new Menu();
	const shown = sections
		.map((section) => section.flatMap((entry) => entry || []))
		.filter((entries) => entries.some((entry) => entry.run));
	shown.forEach((entries, index) => {
		if (index) menu.addSeparator();
		for (const entry of entries) addToMenu(menu, entry);
	});
	return menu;
}

export function addToMenu(menu: Menu, entry: MenuEntry): void {
	menu.addItem((item) => {
		item.setTitle(entry.name).setIcon(entry.icon ?? null);
		item.setDisabled(entry.isDisabled ?? false).setWarning(entry.isWarning ?? false);
		if (entry.section) item.setSection(entry.section);
		if (entry.isChecked !== undefined) item.setChecked(entry.isChecked);
		if (entry.run) item.onClick(() => entry.run?.());
		else item.setIsLabel(true);
	});
}
