// Every kind of write from a row. `begin` goes as far as it can without writing, and `finish` writes.
import { day } from './days.js';

export const TWINS = '- [ ] a\n- [ ] twin\n- [ ] twin\n\t- [ ] mine\n- [ ] z\n';
export const SHED = '# Tools\n';

const target = (user) => user.row('twin').last();
const fromMenu = (title) => ({
	begin: (user) => target(user).click({ button: 'right' }),
	finish: (user) => user.chooseInMenu(title),
});

export const WRITES = [
	{ name: 'a tick', ...fromMenu('Mark as done'), after: '- [ ] a\n- [ ] twin\n- [x] twin\n\t- [ ] mine\n- [ ] z\n' },
	{ name: 'an indent', ...fromMenu('Indent'), after: '- [ ] a\n- [ ] twin\n\t- [ ] twin\n\t\t- [ ] mine\n- [ ] z\n' },
	{
		name: 'a date',
		async begin(user) {
			await target(user).click({ button: 'right' });
			await user.chooseInMenu('Set due date…');
		},
		finish: (user) => user.pick('2030-01-01'),
		after: '- [ ] a\n- [ ] twin\n- [ ] twin 📅 2030-01-01\n\t- [ ] mine\n- [ ] z\n',
	},
	{
		name: 'a plan',
		async begin(user) {
			await target(user).click({ button: 'right' });
		},
		finish: (user) => user.chooseInMenu('Schedule for today'),
		after: TWINS.replace('twin\n\t', `twin ⏳ ${day(0)}\n\t`),
	},
	{
		name: 'a priority',
		async begin(user) {
			await target(user).click({ button: 'right' });
			await user.chooseInMenu('Set priority…');
		},
		finish: (user) => user.pick('low'),
		after: TWINS.replace('twin\n\t', 'twin 🔽\n\t'),
	},
	{
		name: 'a rule',
		async begin(user) {
			await target(user).click({ button: 'right' });
			await user.chooseInMenu('Set repeat…');
		},
		finish: (user) => user.pick('daily'),
		after: TWINS.replace('twin\n\t', `twin 🔁 every day 📅 ${day(0)}\n\t`),
	},
	{
		name: 'a duplicate',
		...fromMenu('Duplicate'),
		after: TWINS.replace('- [ ] z', '- [ ] twin\n\t- [ ] mine\n- [ ] z'),
	},
	{
		name: 'a paste',
		begin: (user) => user.run(() => navigator.clipboard.writeText('new')).then(() => fromMenu('Paste').begin(user)),
		finish: fromMenu('Paste').finish,
		after: TWINS.replace('- [ ] z', '- [ ] new\n- [ ] z'),
	},
	{ name: 'a deletion', ...fromMenu('Delete'), after: '- [ ] a\n- [ ] twin\n- [ ] z\n' },
	{
		name: 'an edit in place',
		begin: fromMenu('Edit').begin,
		async finish(user) {
			await user.chooseInMenu('Edit');
			await user.press('!', 'Enter');
		},
		after: '- [ ] a\n- [ ] twin\n- [ ] twin!\n\t- [ ] mine\n- [ ] z\n',
	},
	{
		name: 'an added todo',
		begin: fromMenu('Add todo').begin,
		async finish(user) {
			await user.chooseInMenu('Add todo');
			await user.press('!', 'Enter');
		},
		after: '- [ ] a\n- [ ] twin\n- [ ] twin\n\t- [ ] mine\n- [ ] !\n- [ ] z\n',
	},
	{
		name: 'a drop',
		begin: (user) => user.grab(target(user)),
		async finish(user) {
			if (await user.row('z').count()) await user.pointAt('z', 'below');
			await user.page.mouse.up();
		},
		after: '- [ ] a\n- [ ] twin\n- [ ] z\n- [ ] twin\n\t- [ ] mine\n',
	},
	{
		name: 'a move to a note',
		async begin(user) {
			await target(user).click({ button: 'right' });
			await user.chooseInMenu('Move to note…');
			await user.pick('shed');
		},
		finish: (user) => user.pick('tools'),
		after: '- [ ] a\n- [ ] twin\n- [ ] z\n',
		shed: '# Tools\n\n- [ ] twin\n\t- [ ] mine\n',
	},
];
