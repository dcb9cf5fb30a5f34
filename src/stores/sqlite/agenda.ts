import type { AgendaBackend } from '../backend.js';
import type { Connection } from './connection.js';

const POLL_EVERY = 50;

export function sqliteAgenda(connection: Connection): AgendaBackend {
  return {
    add: (list, key, at) => connection.share(({ agenda }) => agenda.add(list, key, at)),
    move: (list, key, at) => connection.share(({ agenda }) => agenda.move(list, key, at)),
    first: (list, most) => connection.run(({ agenda }) => agenda.first(list, most)),
    publish: (channel, message) => connection.share(({ agenda }) => agenda.publish(channel, message)),
    subscribe(channel, hear) {
      let seen: number | undefined;
      const timer = setInterval(() => {
        const found = connection.peek(({ agenda }) => agenda.newsAfter(seen));
        if (!found) return;
        const whole = seen === found.latest - found.news.length;
        seen = found.latest;
        if (!whole) return hear();
        for (const news of found.news) if (news.channel === channel) hear(news.message);
      }, POLL_EVERY).unref();
      return () => clearInterval(timer);
    },
  };
}
