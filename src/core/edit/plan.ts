import { atOnce, type Steps } from '../util/steps';
import type { Outcome } from './edit';

/** A plan is an outcome, or for long work the steps that are left to reach it. */
export type Plan = Outcome | Steps<Outcome>;

export const isReady = (plan: Plan): plan is Outcome => 'ok' in plan;

/** Takes the first step, which is all of any short work. */
export function begin(steps: Steps<Outcome>): Plan {
	const { done, value } = steps.next();
	return done ? value : steps;
}

export const finish = (plan: Plan): Outcome => (isReady(plan) ? plan : atOnce(plan));
