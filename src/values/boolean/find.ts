import type { EntityFinder, EntityMatch } from '../entity.js';
import type { Span } from '../plain-text.js';
import { clausesIn, vocabulary, type Clause, type Piece, type Role } from './clauses.js';

/** What a clause says. An `okay` is a yes that may only acknowledge, and a closing is a no that gives way to a yes. */
interface Answer extends Span {
  readonly kind: 'yes' | 'okay' | 'no' | 'closings';
}

const among =
  (...roles: Role[]) =>
  ({ role }: Piece): boolean =>
    roles.includes(role);
const isLight = among('fillers', 'frames');
const approves = among('okay', 'approvals');
const isPlain = among('fillers', 'frames', 'okay', 'approvals', 'negations', 'closings');
const takesBack = among('no', 'negations', 'holds', 'conditions', 'contrasts');
const VALUES = new Map<Role, boolean>([
  ['yes', true],
  ['okay', true],
  ['approvals', true],
  ['no', false],
]);

function answerOf({ pieces, asks }: Clause): Answer | undefined {
  const said = pieces.filter(({ role }) => role !== 'fillers');
  const first = said[0]!;
  const upTo = ({ end }: Piece, kind: Answer['kind']): Answer => ({ start: first.start, end, kind });
  if (asks) return undefined;

  const [head, ...rest] = said.filter((piece) => !isLight(piece));
  if (head?.role === 'no') {
    const next = pieces[pieces.indexOf(head) + 1]?.role;
    // "No onions" and "I don't want to cancel" turn down something else.
    const elsewhere = next === 'unknown' || (next === 'sequels' && rest.some(among('holds')));
    return next === 'conditions' || (head.negates && elsewhere) ? undefined : upTo(head, 'no');
  }
  if (head?.role === 'closings' && rest.every(among('sequels'))) return upTo(head, 'closings');

  const sequel = said.findIndex(among('sequels', 'unknown'));
  const opening = sequel < 0 ? said : said.slice(0, sequel);
  const last = opening.findLast(among('yes', 'okay', 'approvals'));
  if (!head || !last) return undefined;
  if (opening.some(among('yes'))) return upTo(last, 'yes');
  if (said[sequel]?.role === 'unknown' || !opening.every(isPlain)) return undefined;
  const negations = opening.filter(among('negations'));
  if (negations.length > 0) return negations.length === 1 && sequel < 0 ? upTo(opening.at(-1)!, 'no') : undefined;
  return upTo(last, first.role === 'frames' || opening.some(among('approvals')) ? 'yes' : 'okay');
}

/** Whether the clause plainly carries on from a yes, as "thanks" and "for four" do. */
function carriesOn({ pieces, asks }: Clause): boolean {
  const news = pieces.find((piece) => !isLight(piece) && !approves(piece));
  return !asks && (!news || news.role === 'sequels');
}

/** The one answer that the clauses give together. */
function decide(all: readonly Clause[]): EntityMatch | undefined {
  const answers = all.map(answerOf);
  const at = answers.findIndex(Boolean);
  const first = answers[at];
  if (!first) return undefined;
  const find = (kind: Answer['kind']): Answer | undefined => answers.find((answer) => answer?.kind === kind);
  const [yes, okay, no] = [find('yes'), find('okay'), find('no')];
  if (no || (!yes && !okay)) {
    // "No, that's fine" turns an offer down, but "no, go ahead" and "no, that's correct" could be either.
    const isFirm = among('yes', 'approvals');
    const torn = all.some(({ pieces }, index) => answers[index]?.kind === 'yes' && pieces.some(isFirm));
    const { start, end } = no ?? first;
    return torn || first.kind === 'yes' ? undefined : { start, end, value: false };
  }
  const from = all.slice(0, at).findLastIndex(({ pieces }) => pieces.some(among('contrasts'))) + 1;
  const stands = (clause: Clause): boolean => !clause.pieces.some(takesBack) && (!!yes || carriesOn(clause));
  if (!all.slice(from).every(stands)) return undefined;
  // The span takes in a yes that is said again: "yes, that's right".
  let last = at;
  while (
    answers[last + 1] &&
    all[last]!.pieces.every(({ end, role }) => end <= answers[last]!.end || role === 'fillers')
  )
    last++;
  return { start: first.start, end: answers[last]!.end, value: true };
}

export const find: EntityFinder = (message, { language, asked, inPhrase }) => {
  const { alone } = vocabulary(language);
  if (!asked) return [];
  const clauses = clausesIn(message, language);
  if (inPhrase) {
    return clauses
      .flatMap(({ pieces }) => pieces)
      .map(({ start, end, role, key }) => ({ start, end, value: VALUES.get(alone.get(key) ?? role) }))
      .filter(({ value }) => value !== undefined);
  }
  const answer = decide(clauses);
  return answer ? [answer] : [];
};
