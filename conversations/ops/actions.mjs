import { setTimeout as sleep } from 'node:timers/promises';
import { escapeMarkdown } from 'repartee';

// On Slack and Telegram `client.user` is the platform's id, which a user cannot choose. Visitors on the web have none.
const DEPLOYERS = new Set((process.env.OPS_DEPLOYERS ?? 'admin').split(','));
const STEPS = ['Built', 'Tests passed', 'Rolled out'];
const STEP_TIME = Number(process.env.OPS_STEP_MS ?? 1500);

/** The deploys under way in this process. */
const running = new Set();

export function checkDeployer({ client, say }) {
  if (client.user !== undefined && DEPLOYERS.has(String(client.user))) return undefined;
  say('Only deployers may do that.');
  return 'end';
}

/** Stands for your pipeline: each step only waits. */
async function pipeline(report) {
  for (const [index, step] of STEPS.entries()) {
    await sleep(STEP_TIME);
    await report(`${step} (${index + 1}/${STEPS.length}).`);
  }
}

export function deploy(context) {
  const { vars, say, push } = context;
  const job = `${vars.service} to ${vars.environment}`;
  // Again, as the list may have changed since the question.
  if (checkDeployer(context)) return;
  if (running.has(job)) return say(`Already deploying ${job}.`);
  running.add(job);
  say(`Deploying ${job}.`);
  pipeline((progress) => push(`${job}: ${progress}`))
    .finally(() => running.delete(job))
    .then(
      () => push(`Deployed ${job}.`),
      (error) => push(`Deploying ${job} failed: ${error.message}`),
    );
}

export function status({ say }) {
  say(running.size > 0 ? `Deploying ${[...running].join(', and ')}.` : 'No deploy is running.');
}

export function help({ bot, say }) {
  const lines = bot.responseList.flatMap(({ title }) => (title ? `- ${escapeMarkdown(title)}` : []));
  say({ markdown: ['You can say:', '', ...lines].join('\n') });
}
