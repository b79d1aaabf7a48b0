import { Plugin } from 'obsidian';

export default class TodoOutlinerPlugin extends Plugin {}
