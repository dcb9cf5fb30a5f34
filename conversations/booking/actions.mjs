// A real restaurant would keep these in its own database.
const bookings = [];

export function book({ vars }) {
  vars.reference = `B${1001 + bookings.length}`;
  bookings.push({ ...vars });
}
