/** `app.metadataTypeManager`, private in Obsidian. It knows only the types that were set. */
export class MetadataTypeManager {
	properties = {};

	getAllProperties() {
		return this.properties;
	}

	setType(name, type) {
		this.properties[name.toLowerCase()] = { name, type };
	}
}
