import { phrases } from '../lists.js';
import type { SteeringWords } from '../parts/steering.js';

export const steering: SteeringWords = {
  back: phrases(`geh zurück, gehe zurück, zurückgehen, zurück gehen, schritt zurück, vorherige frage,
    letzte frage, zurück`),
  backAlone: phrases(`vorherige, rückgängig`),
  skip: phrases(`überspringen, überspring, überspringe, auslassen, nächste frage, keine angabe, leer lassen`),
  none: phrases(`nein, kein, keine, keins, keinen, nichts, weiter, nicht nötig, habe keine`),
  change: phrases(`ändern, ändere, änder, korrigieren, korrigiere, bearbeiten, wechseln`),
  wrong: phrases(`falsch, falsche, falscher, falsches, stimmt nicht, andere, anderer, anderes, anderen`),
  to: phrases(`auf, zu, in`),
  padding: phrases(`ich, wir, sie, möchte, will, würde, gern, gerne, kann, können, muss, der, die, das, den, ein,
    eine, einen, mein, meine, meinen, diese, ist, bitte, danke, moment, nein, ja, ok, aber, und,
    doch, noch, mal, zum, zur, anzahl, frage`),
  types: {
    date: phrases(`datum, tag`),
    time: phrases(`uhrzeit, zeit`),
    name: phrases(`name`),
    phone: phrases(`telefon, telefonnummer, nummer`),
    email: phrases(`e-mail, email`),
  },
  adds: phrases(`auch, außerdem, dazu, noch, zusätzlich`),
  removes: phrases(`ohne, kein, keine, keinen, nicht, statt, entferne`),
  replaces: phrases(`nur, lieber, stattdessen, nein, doch`),
  declined: 'In Ordnung, abgebrochen.',
  nobodyAnswered: 'Leider kann gerade niemand antworten. Hier ist wieder der Bot.',
};
