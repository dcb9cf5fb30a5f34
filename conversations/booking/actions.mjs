const MONDAY = 1;

// A real restaurant would keep these in its own database.
const bookings = new Map();

export function openThatDay({ value }) {
  if (new Date(value).getUTCDay() === MONDAY) return 'We are closed on Mondays.';
}

export function openAtThatTime({ value }) {
  if (value < '12:00' || value > '21:00') return 'We seat guests from noon to nine.';
}

export function book({ vars }) {
  vars.reference = `B${1001 + bookings.size}`;
  bookings.set(vars.reference, `${vars.branch}, ${vars.guests} on ${vars.date} at ${vars.time}.`);
}

export function lookUp({ captures, say }) {
  say(bookings.get(captures.reference.toUpperCase()) ?? `I have no booking ${captures.reference}.`);
}
