import { phrases } from '../lists.js';
import type { SteeringWords } from '../parts/steering.js';

export const steering: SteeringWords = {
  back: phrases(`ga terug, teruggaan, terug gaan, stap terug, vorige vraag, terug`),
  backAlone: phrases(`vorige`),
  skip: phrases(`overslaan, sla over, sla dit over, sla deze over, volgende vraag, zeg ik liever niet`),
  none: phrases(`nee, geen, niets, niks, volgende, niet nodig, heb ik niet`),
  change: phrases(`wijzig, wijzigen, verander, veranderen, aanpassen, corrigeer`),
  wrong: phrases(`fout, verkeerd, verkeerde, klopt niet, andere`),
  to: phrases(`naar, in`),
  padding: phrases(`ik, we, wil, graag, kan, mag, moet, de, het, een, mijn, dit, deze, dat, is, alsjeblieft,
    alstublieft, bedankt, dank je, sorry, wacht, nee, ja, ok, maar, en, toch, even, naar, aantal,
    vraag`),
  types: {
    date: phrases(`datum, dag`),
    time: phrases(`tijd, tijdstip`),
    name: phrases(`naam`),
    phone: phrases(`telefoon, telefoonnummer, nummer`),
    email: phrases(`e-mail, email`),
  },
  adds: phrases(`ook, erbij, plus, voeg`),
  removes: phrases(`zonder, geen, niet, verwijder, in plaats van`),
  replaces: phrases(`alleen, liever, toch, nee`),
  declined: 'Goed, geannuleerd.',
  nobodyAnswered: 'Helaas kan nu niemand antwoorden. De bot neemt het gesprek weer over.',
};
