/**
 * A URL without what a log must not hold. The query may have the token or a session. A user's id must not outlive
 * their erasure, and a visitor's may be their session.
 */
export function loggedPath(url: string): string {
  return url.replace(/\?.*/s, '').replace(/\/users\/.+?(\/(?:push|trigger|hand-back))?$/s, '/users/:id$1');
}
