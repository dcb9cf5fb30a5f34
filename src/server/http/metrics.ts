import type { FastifyInstance } from 'fastify';
import { Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { Bot } from '../../engine/bot.js';
import type { Turn } from '../../engine/types.js';
import type { ReparteeError } from '../../errors.js';
import { EVENT_STREAM } from './event-stream.js';

const buckets = [0.001, 0.005, 0.025, 0.1, 0.5, 2.5, 10];

/** A registry of the app's own. No label takes its value from a caller. */
export function collectMetrics(app: FastifyInstance, bot: Bot, streams: { readonly size: number }): Registry {
  const registry = new Registry();
  const registers = [registry];
  const counter = (name: string, help: string, label: string): Counter =>
    new Counter({ name, help, labelNames: [label], registers });
  const turns = counter('repartee_turns_total', 'Turns, by how the response was chosen.', 'via');
  const failures = counter('repartee_turn_errors_total', 'Turns that failed, by error code.', 'code');
  const requests = new Histogram({
    name: 'repartee_http_request_duration_seconds',
    help: 'Time taken to answer a request.',
    labelNames: ['route', 'status'],
    buckets,
    registers,
  });
  new Gauge({
    name: 'repartee_open_streams',
    help: 'Event streams that are open.',
    registers,
    collect() {
      this.set(streams.size);
    },
  });
  const onTurn = ({ via }: Turn): void => turns.inc({ via });
  const onError = ({ code }: ReparteeError): void => failures.inc({ code });
  bot.on('turn', onTurn).on('error', onError);
  app.addHook('onClose', (_app, done) => {
    bot.off('turn', onTurn).off('error', onError);
    done();
  });
  app.addHook('onResponse', (request, reply, done) => {
    // How long a stream stayed open says nothing of speed.
    if (reply.getHeader('content-type') === EVENT_STREAM) return done();
    requests.observe({ route: request.routeOptions.url ?? 'none', status: reply.statusCode }, reply.elapsedTime / 1000);
    done();
  });
  return registry;
}
