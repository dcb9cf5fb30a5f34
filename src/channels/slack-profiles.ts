import type { AllMiddlewareArgs, webApi } from '@slack/bolt';
import { ExpiringMap } from '../engine/session/expiring-map.js';
import { impatient } from './slack-api.js';

const PROFILE_LIFE = 3_600_000;
const RETRY_AFTER = 60_000;
const PATIENCE = 1000;

/** Events carry no names. Asking needs the scope `users:read`, which an app may do without. */
export class Profiles {
  readonly #known = new ExpiringMap<Promise<object>>(Date.now);

  of(args: AllMiddlewareArgs, team: string | undefined, user: string): Promise<object> {
    const key = `${team} ${user}`;
    let profile = this.#known.get(key);
    if (!profile) {
      // A late answer serves the next message.
      const late = new Promise<object>((resolve) => setTimeout(resolve, PATIENCE, {}).unref());
      this.#known.set(key, (profile = Promise.race([this.#ask(args, key, user), late])), RETRY_AFTER);
    }
    return profile;
  }

  async #ask({ client, logger }: AllMiddlewareArgs, key: string, id: string): Promise<object> {
    try {
      const { user }: webApi.UsersInfoResponse = await impatient(client).apiCall('users.info', {
        user: id,
        include_locale: true,
      });
      const name = user?.profile?.display_name || user?.real_name;
      const profile = { name, username: user?.name, language: user?.locale };
      this.#known.set(key, Promise.resolve(profile), PROFILE_LIFE);
      return profile;
    } catch (error) {
      logger.debug('Repartee could not read a profile, so client.name is unset.', error);
      return {};
    }
  }
}
