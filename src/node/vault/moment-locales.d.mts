// This file adds every language to `moment`, and has no types of its own.
declare module 'moment/min/locales.js';
