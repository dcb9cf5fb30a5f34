// What a turn asks of forms.
export { doubtAbout } from './doubt.js';
export { advance, asSlot, ask, wantsFreeText } from './form.js';
export { payloadAsSlot } from './payload.js';
export { reconcile } from './redeploy.js';
